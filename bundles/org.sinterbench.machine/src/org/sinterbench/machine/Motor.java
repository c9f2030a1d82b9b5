package org.sinterbench.machine;

import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Unit;

/** What can be jogged and homed. X and Y are the beam's axes. */
public enum Motor {
    X("x", "X", 50),
    Y("y", "Y", 50),
    Z("z", "Build piston", 5),
    FEED("feed", "Feed piston", 5),
    RECOATER("recoater", "Recoater", 50);

    private static final double FARTHEST = 10_000;

    private final String label;
    private final double jogSpeed;
    private final Parameter.Decimal min;
    private final Parameter.Decimal max;

    Motor(String key, String label, double jogSpeed) {
        this.label = label;
        this.jogSpeed = jogSpeed;
        min = new Parameter.Decimal(
                key + "-min",
                label + " from",
                Unit.MM,
                -FARTHEST,
                FARTHEST,
                -FARTHEST,
                "The lowest coordinate that this axis may be sent to.");
        max = new Parameter.Decimal(
                key + "-max",
                label + " to",
                Unit.MM,
                -FARTHEST,
                FARTHEST,
                FARTHEST,
                "The highest coordinate that this axis may be sent to.");
    }

    public String label() {
        return label;
    }

    public Parameter.Decimal min() {
        return min;
    }

    public Parameter.Decimal max() {
        return max;
    }

    /** In mm/s. */
    double jogSpeed() {
        return jogSpeed;
    }
}
