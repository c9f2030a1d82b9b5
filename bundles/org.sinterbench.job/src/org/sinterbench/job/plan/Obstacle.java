package org.sinterbench.job.plan;

import java.util.List;

/**
 * A reason why a plate cannot be built.
 *
 * @param parts the indices of the parts concerned
 */
public record Obstacle(List<Integer> parts, String message) {
    public Obstacle {
        parts = List.copyOf(parts);
    }
}
