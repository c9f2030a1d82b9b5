package org.sinterbench.samples;

import java.util.function.UnaryOperator;
import org.sinterbench.mesh.Mesh;

/** A ball on a flange, with two holes in the ball, the flange's top missing round the neck, and reversed facets. */
final class BrokenKnob {
    private static final int STEPS = 48;
    private static final int BANDS = 22;
    private static final double FLANGE_RADIUS = 20;
    private static final double FLANGE_HEIGHT = 5;
    private static final double BALL_RADIUS = 16;
    private static final double BALL_CENTER = 26;
    /** The angle, in radians from the ball's lowest point, at which it meets the neck. */
    private static final double NECK = 0.5;

    private BrokenKnob() {}

    static Mesh mesh() {
        Surface knob = new Surface();
        double neckRadius = BALL_RADIUS * StrictMath.sin(NECK);
        for (int i = 0; i < STEPS; i++) {
            knob.add(at(i, 0, 0), at(i + 1, FLANGE_RADIUS, 0), at(i, FLANGE_RADIUS, 0));
            knob.add(
                    at(i, FLANGE_RADIUS, 0),
                    at(i + 1, FLANGE_RADIUS, 0),
                    at(i + 1, FLANGE_RADIUS, FLANGE_HEIGHT),
                    at(i, FLANGE_RADIUS, FLANGE_HEIGHT));
            knob.add(
                    at(i, neckRadius, FLANGE_HEIGHT),
                    at(i + 1, neckRadius, FLANGE_HEIGHT),
                    onBall(i + 1, 0),
                    onBall(i, 0));
            knob.add(onBall(i, BANDS - 1), onBall(i + 1, BANDS - 1), at(i, 0, BALL_CENTER + BALL_RADIUS));
            for (int j = 0; j < BANDS - 1; j++) {
                if (isNear(i, j, 34, 11, 1.6) || isNear(i, j, 44, 9, 1.2) || isNear(i, j, 14, 12, 2.2)) {
                    knob.add(onBall(i, j + 1), onBall(i + 1, j + 1), onBall(i + 1, j), onBall(i, j));
                } else if (!isNear(i, j, 41, 14, 3.2) && !isNear(i, j, 3, 10, 2.3)) {
                    knob.add(onBall(i, j), onBall(i + 1, j), onBall(i + 1, j + 1), onBall(i, j + 1));
                }
            }
        }
        return knob.toMesh(UnaryOperator.identity());
    }

    private static boolean isNear(int step, int band, int centerStep, int centerBand, double cells) {
        return StrictMath.hypot(step - centerStep, band - centerBand) < cells;
    }

    private static Vertex onBall(int step, int band) {
        double angle = NECK + (Math.PI - NECK) * band / BANDS;
        return at(step, BALL_RADIUS * StrictMath.sin(angle), BALL_CENTER - BALL_RADIUS * StrictMath.cos(angle));
    }

    private static Vertex at(int step, double radius, double z) {
        double angle = 2 * Math.PI * (step % STEPS) / STEPS;
        return new Vertex(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle), z);
    }
}
