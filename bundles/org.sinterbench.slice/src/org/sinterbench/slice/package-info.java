/** Cuts meshes into layer regions, and offsets and combines regions. Lengths are in mm; values are immutable. */
package org.sinterbench.slice;
