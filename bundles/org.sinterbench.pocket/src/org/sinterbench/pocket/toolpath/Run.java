package org.sinterbench.pocket.toolpath;

import org.sinterbench.pocket.geometry.Contour;

/**
 * What is cut without lifting the cutter.
 *
 * @param firstLap a closed path from the start that a ramp may follow
 * @param roomAtStart the radius of the largest helix about the start
 */
record Run(Contour path, Contour firstLap, double roomAtStart) {}
