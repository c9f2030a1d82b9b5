/**
 * A five-axis parallel printer: four carriages move a platform in X, Y, Z and a tilt about X, over a turntable. Lengths
 * are in mm and angles in degrees.
 */
package org.sinterbench.kinematics;
