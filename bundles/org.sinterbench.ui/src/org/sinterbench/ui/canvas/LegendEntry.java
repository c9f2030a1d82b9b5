package org.sinterbench.ui.canvas;

/** A swatch of one colour, or a colour bar if there is a scale. */
record LegendEntry(String label, int color, ColorScale scale) {}
