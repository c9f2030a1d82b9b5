/** Bends and scales a mesh against the warp and shrinkage that it will suffer, and fits the bend to measurements. */
package org.sinterbench.mesh.warp;
