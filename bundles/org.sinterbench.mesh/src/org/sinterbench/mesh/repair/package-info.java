/**
 * Finds and mends the defects of meshes. {@link org.sinterbench.mesh.repair.MeshCheck} locates them, and
 * {@link org.sinterbench.mesh.repair.Repair} gives a closed mesh that faces outward and says what it changed.
 *
 * <p>Inside, side {@code 3 * f + k} is the edge of facet {@code f} from its corner {@code k} to the next. An edge is
 * open if it has one side, and crowded if it has more than two. A shell is joined by edges of exactly two sides.
 */
package org.sinterbench.mesh.repair;
