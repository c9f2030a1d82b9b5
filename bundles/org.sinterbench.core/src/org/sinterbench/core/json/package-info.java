/** JSON for command results and for the versioned files that users store. */
package org.sinterbench.core.json;
