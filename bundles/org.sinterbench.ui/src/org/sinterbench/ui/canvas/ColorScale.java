package org.sinterbench.ui.canvas;

/** A colour map spread over a range of values. */
public record ColorScale(ColorMap map, double low, double high) {
    public int color(double value) {
        return map.at(high == low ? 0.5 : (value - low) / (high - low));
    }
}
