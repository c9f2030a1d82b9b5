package org.sinterbench.pocket.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.pocket.internal.Nodes;

/** Links pieces end to end, into loops and open chains. */
final class Chains {
    private final Nodes nodes = new Nodes(Projection.SAME_POINT);
    private final List<Link> links = new ArrayList<>();
    private final List<List<Link>> linksAt = new ArrayList<>();
    private final List<Contour> loops = new ArrayList<>();
    private final List<Contour> open = new ArrayList<>();

    /** A piece between two nodes or, with no contour, a gap that is bridged. */
    private static final class Link {
        private final int from;
        private final int to;
        private final Contour contour;
        private boolean used;
        private boolean loose;

        Link(int from, int to, Contour contour) {
            this.from = from;
            this.to = to;
            this.contour = contour;
        }

        int across(int node) {
            return node == from ? to : from;
        }
    }

    /** A link, entered from a node. */
    private record Step(Link link, int node) {
        Contour contour() {
            return node == link.from ? link.contour : link.contour.reversed();
        }

        int arrival() {
            return link.across(node);
        }
    }

    Chains(List<Contour> pieces, double tolerance, Progress progress) {
        for (Contour piece : pieces) {
            if (piece.start().distance(piece.end()) <= Projection.SAME_POINT) {
                loops.add(Splices.close(List.of(piece)));
            } else {
                add(new Link(nodes.numberOf(piece.start()), nodes.numberOf(piece.end()), piece));
            }
        }
        progress.checkCancelled();
        bridgeGaps(tolerance);
        IntStream.range(0, linksAt.size()).forEach(this::prune);
        List<Link> longestFirst = links.stream()
                .filter(link -> link.contour != null)
                .sorted(Comparator.comparingDouble(link -> -link.contour.start().distance(link.contour.end())))
                .toList();
        for (Link link : longestFirst) {
            progress.checkCancelled();
            if (!link.used && !link.loose) {
                findLoops(link);
            }
        }
        longestFirst.forEach(this::collectOpen);
    }

    List<Contour> loops() {
        return loops;
    }

    List<Contour> open() {
        return open;
    }

    private void add(Link link) {
        while (linksAt.size() < nodes.size()) {
            linksAt.add(new ArrayList<>(2));
        }
        links.add(link);
        linksAt.get(link.from).add(link);
        linksAt.get(link.to).add(link);
    }

    /** Loose ends pair with each other first, and only then with places where three pieces meet. */
    private void bridgeGaps(double tolerance) {
        for (IntPredicate wanted : List.<IntPredicate>of(count -> count == 1, count -> count % 2 == 1)) {
            int[] ends = IntStream.range(0, linksAt.size())
                    .filter(node -> wanted.test(linksAt.get(node).size()))
                    .toArray();
            int[] pairs = Gap.pair(Arrays.stream(ends).mapToObj(nodes::point).toList(), tolerance * (1 + 1e-9));
            for (int i = 0; i < pairs.length; i += 2) {
                add(new Link(ends[pairs[i]], ends[pairs[i + 1]], null));
            }
        }
    }

    /** Marks the links that lead to a dead end at a node, since they are on no loop. */
    private void prune(int start) {
        int node = start;
        for (List<Link> free = free(node, false); free.size() == 1; free = free(node, false)) {
            free.get(0).loose = true;
            node = free.get(0).across(node);
        }
    }

    /** Walks on as straight as it can, and takes a loop out each time it comes back to a node. */
    private void findLoops(Link first) {
        List<Step> path = new ArrayList<>();
        Map<Integer, Integer> positions = new HashMap<>();
        Step step = new Step(first, first.from);
        while (step != null) {
            step.link.used = true;
            positions.put(step.node, path.size());
            path.add(step);
            Integer position = positions.get(step.arrival());
            if (position != null) {
                List<Step> loop = path.subList(position, path.size());
                List<Contour> pieces = pieces(loop);
                loop.forEach(done -> positions.remove(done.node));
                loop.clear();
                if (pieces.stream().mapToInt(piece -> piece.curves().size()).sum() > 1
                        || pieces.size() == 1 && pieces.get(0).curves().get(0).isArc()) {
                    loops.add(Splices.close(pieces));
                }
            }
            step = null;
            while (step == null && !path.isEmpty()) {
                Step last = path.get(path.size() - 1);
                step = onward(last, false);
                if (step == null) {
                    last.link.used = false;
                    last.link.loose = true;
                    positions.remove(last.node);
                    path.remove(path.size() - 1);
                }
            }
        }
    }

    private void collectOpen(Link first) {
        if (first.used) {
            return;
        }
        Deque<Step> chain = new ArrayDeque<>();
        for (Step step = new Step(first, first.from); step != null; step = onward(step, true)) {
            step.link.used = true;
            chain.addLast(step);
        }
        for (Step step = onward(new Step(first, first.to), true); step != null; step = onward(step, true)) {
            step.link.used = true;
            chain.addFirst(new Step(step.link, step.arrival()));
        }
        open.add(Splices.chain(pieces(chain)));
    }

    private static List<Contour> pieces(Collection<Step> steps) {
        return steps.stream()
                .filter(step -> step.link.contour != null)
                .map(Step::contour)
                .toList();
    }

    private Step onward(Step last, boolean loose) {
        int node = last.arrival();
        return free(node, loose).stream()
                .max(Comparator.comparingDouble(
                        link -> -heading(last.link, node).dot(heading(link, node))))
                .map(link -> new Step(link, node))
                .orElse(null);
    }

    /** The direction in which a link leaves a node; none for a bridge. */
    private static Point2 heading(Link link, int node) {
        if (link.contour == null) {
            return new Point2(0, 0);
        }
        List<Curve> curves = link.contour.curves();
        return (node == link.from
                        ? curves.get(0)
                        : curves.get(curves.size() - 1).reversed())
                .directionAt(0);
    }

    private List<Link> free(int node, boolean loose) {
        return linksAt.get(node).stream()
                .filter(link -> !link.used && link.loose == loose)
                .toList();
    }
}
