package org.sinterbench.ui.canvas;

import org.eclipse.swt.graphics.Color;
import org.sinterbench.ui.internal.Theme;

/** Colours that colour-blind eyes tell apart (Okabe and Ito's hues), legible in both themes. */
public final class Palette {
    public static final int BLUE = 0x1F86CC;
    public static final int ORANGE = 0xE69F00;
    public static final int GREEN = 0x009E73;
    public static final int RED = 0xD55E00;
    public static final int PURPLE = 0xCC79A7;
    public static final int SKY = 0x56B4E9;
    public static final int YELLOW = 0xDDCC33;
    public static final int GREY = 0x8A929C;
    /** An unselected solid. */
    public static final int STEEL = 0xA9B8C9;
    /** Stands for the theme's text colour: near black or near white. */
    public static final int INK = 0x1000000;

    private static final int[] SERIES = {BLUE, ORANGE, GREEN, RED, PURPLE, SKY, YELLOW, GREY};

    private Palette() {}

    /** The colour of the n-th of several series. */
    public static int series(int index) {
        return SERIES[Math.floorMod(index, SERIES.length)];
    }

    /** Goes from one colour at 0 to the other at 1. */
    public static int mix(int from, int to, double fraction) {
        return blend(resolve(from), resolve(to), (int) Math.round(256 * fraction));
    }

    /** Mixes with a weight from 0 to 256. */
    static int blend(int under, int over, int weight) {
        int redBlue = (under & 0xFF00FF) * (256 - weight) + (over & 0xFF00FF) * weight;
        int green = (under & 0xFF00) * (256 - weight) + (over & 0xFF00) * weight;
        return (redBlue & 0xFF00FF00 | green & 0xFF0000) >>> 8;
    }

    static int resolve(int color) {
        return color == INK ? Theme.current().ink() : color;
    }

    static Color swt(int color) {
        int rgb = resolve(color);
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
