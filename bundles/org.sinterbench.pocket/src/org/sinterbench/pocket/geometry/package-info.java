/**
 * Regions bounded by lines and arcs, and their offsets. Lengths are in mm and all values are immutable. It is written
 * by hand because the Java geometry libraries flatten arcs before they offset them.
 */
package org.sinterbench.pocket.geometry;
