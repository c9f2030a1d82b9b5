package org.sinterbench.scan;

import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.slice.Region;

/**
 * What a strategy knows about the layer that it plans.
 *
 * @since 1.0
 */
public final class ScanContext {
    private final Values values;
    private final LineRules rules;
    private final int layer;
    private final double spacing;
    private final double angle;
    private final Progress progress;
    private boolean angleWasRead;

    ScanContext(Values values, LineRules rules, int layer, double spacing, double angle, Progress progress) {
        this.values = values;
        this.rules = rules;
        this.layer = layer;
        this.spacing = spacing;
        this.angle = angle;
        this.progress = progress;
    }

    /** The value of one of the strategy's parameters, or of one of {@link ScanSettings}. */
    public <T> T get(Parameter<T> parameter) {
        return values.get(parameter);
    }

    /** The layer's number, from 0 at the plate. */
    public int layer() {
        return layer;
    }

    /** The distance between neighbouring marks, in mm. */
    public double spacing() {
        return spacing;
    }

    /**
     * How far the pattern is turned on this layer, in degrees counter-clockwise, from 0 to 360. If a strategy never
     * asks, a user who sets an angle is told that it does not apply.
     */
    public double angle() {
        angleWasRead = true;
        return angle;
    }

    /** Cuts a region into lines at this layer's spacing, {@code turn} degrees counter-clockwise from its angle. */
    public ScanLines lines(Region region, double turn) {
        return new ScanLines(region, angle() + turn, spacing, rules.oneWay());
    }

    /** Ends planning if the user has cancelled. The sink does so too, so only long work between marks needs it. */
    public void checkCancelled() {
        progress.checkCancelled();
    }

    LineRules rules() {
        return rules;
    }

    boolean angleWasRead() {
        return angleWasRead;
    }
}
