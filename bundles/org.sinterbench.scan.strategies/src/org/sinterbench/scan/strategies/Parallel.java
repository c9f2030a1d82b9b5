package org.sinterbench.scan.strategies;

import org.sinterbench.scan.ScanContext;
import org.sinterbench.scan.ScanSink;
import org.sinterbench.scan.ScanStrategy;
import org.sinterbench.slice.Region;

/** Parallel lines that keep their direction from layer to layer unless the user sets a rotation. */
public abstract class Parallel implements ScanStrategy {
    private final double direction;

    Parallel(double direction) {
        this.direction = direction;
    }

    @Override
    public void plan(Region region, ScanContext context, ScanSink sink) {
        context.lines(region, direction).mark(sink);
    }

    /** Along X. */
    public static final class Horizontal extends Parallel {
        public Horizontal() {
            super(0);
        }
    }

    /** Along Y. */
    public static final class Vertical extends Parallel {
        public Vertical() {
            super(90);
        }
    }

    /** Rising to the right. */
    public static final class DiagonalRight extends Parallel {
        public DiagonalRight() {
            super(45);
        }
    }

    /** Rising to the left. */
    public static final class DiagonalLeft extends Parallel {
        public DiagonalLeft() {
            super(-45);
        }
    }
}
