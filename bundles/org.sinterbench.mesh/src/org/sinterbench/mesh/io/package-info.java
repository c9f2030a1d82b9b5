/** Reads and writes mesh files. A reader keeps every facet, and joins only vertices that are exactly equal. */
package org.sinterbench.mesh.io;
