/** Writes offsets and pocket programs. A file's extension picks the format, and it appears whole or not at all. */
package org.sinterbench.pocket.export;
