package org.sinterbench.machine.backend;

import java.util.Arrays;
import java.util.StringJoiner;
import org.sinterbench.core.text.Numbers;

/** Where axes stand, in mm, by their G-code letters. An axis that is not known reads as NaN. Immutable. */
public final class Position {
    /** The letters that can name an axis. */
    public static final String AXES = "XYZABCUVW";

    /** No axis is known. */
    public static final Position UNKNOWN = filled(Double.NaN);

    /** Every axis at 0. */
    public static final Position ORIGIN = filled(0);

    private final double[] coordinates;

    private Position(double[] coordinates) {
        this.coordinates = coordinates;
    }

    private static Position filled(double value) {
        double[] coordinates = new double[AXES.length()];
        Arrays.fill(coordinates, value);
        return new Position(coordinates);
    }

    /** Reads words such as {@code X1.5} or {@code X:1.5}, passing over any others. */
    public static Position parse(String text) {
        Position position = UNKNOWN;
        for (String word : text.replace(":", "").split(" ")) {
            if (word.length() > 1 && AXES.indexOf(word.charAt(0)) >= 0) {
                position = position.with(word.charAt(0), Numbers.parse(word, 1, word.length()));
            }
        }
        return position;
    }

    public double get(char axis) {
        return coordinates[AXES.indexOf(axis)];
    }

    public Position with(char axis, double value) {
        double[] changed = coordinates.clone();
        changed[AXES.indexOf(axis)] = value;
        return new Position(changed);
    }

    /** Writes the known axes as G-code words. */
    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(" ");
        for (int i = 0; i < coordinates.length; i++) {
            if (!Double.isNaN(coordinates[i])) {
                words.add(AXES.charAt(i) + Numbers.format(coordinates[i], 4));
            }
        }
        return words.toString();
    }
}
