/** Indexed triangle meshes in millimetres, right-handed with Z up. */
package org.sinterbench.mesh;
