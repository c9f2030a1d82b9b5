package org.sinterbench.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.sinterbench.core.array.IntList;

/**
 * Chains open sides into borders that pass no vertex twice. Next to a crowded edge a chain may fail to close, and is
 * then a border as far as it goes.
 */
final class Borders {
    /** At a vertex with more open sides than this, any is taken rather than the best. */
    private static final int MOST_CHOICES = 32;

    private final Draft draft;
    private final IntPredicate turned;
    private final int[] open;
    /** Linked lists of the unused sides that start at each vertex, as positions in {@link #open} from 1. */
    private final int[] firstFrom;

    private final int[] nextFrom;
    /** Each vertex's position, from 1, in the chain being followed. */
    private final int[] positions;

    private final IntList sides = new IntList();
    private final List<Border> borders = new ArrayList<>();

    private Borders(Draft draft, IntPredicate turned) {
        this.draft = draft;
        this.turned = turned;
        open = draft.edges().open.toArray();
        firstFrom = new int[draft.vertexCount];
        nextFrom = new int[open.length + 1];
        positions = new int[draft.vertexCount];
    }

    /** Finds the borders as they would be with some facets turned. */
    static List<Border> of(Draft draft, IntPredicate turned) {
        return draft.edges().open.isEmpty() ? List.of() : new Borders(draft, turned).trace();
    }

    private List<Border> trace() {
        int[] surplus = new int[draft.vertexCount];
        for (int i = 0; i < open.length; i++) {
            nextFrom[i + 1] = firstFrom[start(open[i])];
            firstFrom[start(open[i])] = i + 1;
            surplus[start(open[i])]++;
            surplus[end(open[i])]--;
        }
        for (int side : open) {
            if (surplus[start(side)]-- > 0) {
                follow(start(side));
            }
        }
        for (int side : open) {
            follow(start(side));
        }
        return borders;
    }

    private int start(int side) {
        return turned.test(side / 3) ? draft.from(side) : draft.to(side);
    }

    private int end(int side) {
        return turned.test(side / 3) ? draft.to(side) : draft.from(side);
    }

    private void follow(int first) {
        int vertex = first;
        while (firstFrom[vertex] != 0) {
            int side = take(vertex);
            sides.add(side);
            positions[vertex] = sides.size();
            vertex = end(side);
            if (positions[vertex] != 0) {
                cutFrom(positions[vertex] - 1);
            }
        }
        if (!sides.isEmpty()) {
            cutFrom(0);
        }
    }

    private void cutFrom(int position) {
        int[] loop = Arrays.copyOfRange(sides.array(), position, sides.size());
        int[] vertices = new int[loop.length];
        for (int i = 0; i < loop.length; i++) {
            vertices[i] = start(loop[i]);
            positions[vertices[i]] = 0;
        }
        sides.truncate(position);
        borders.add(new Border(draft, loop, vertices));
    }

    /** Where holes share a vertex, takes the side that bounds the same hole as the one that arrived. */
    private int take(int vertex) {
        int best = firstFrom[vertex];
        int beforeBest = 0;
        if (nextFrom[best] != 0 && !sides.isEmpty()) {
            int arrived = sides.get(sides.size() - 1);
            Vec here = draft.point(vertex);
            Vec back = draft.point(start(arrived)).minus(here);
            double least = Double.POSITIVE_INFINITY;
            int before = 0;
            for (int at = best, tried = 0; at != 0 && tried < MOST_CHOICES; at = nextFrom[at], tried++) {
                Vec axis = normal(arrived).plus(normal(open[at - 1])).unit();
                double angle = draft.point(end(open[at - 1])).minus(here).turnTo(back, axis);
                if (angle < least) {
                    least = angle;
                    best = at;
                    beforeBest = before;
                }
                before = at;
            }
        }
        if (beforeBest == 0) {
            firstFrom[vertex] = nextFrom[best];
        } else {
            nextFrom[beforeBest] = nextFrom[best];
        }
        return open[best - 1];
    }

    private Vec normal(int side) {
        return draft.normal(side / 3).unit().times(turned.test(side / 3) ? -1 : 1);
    }
}
