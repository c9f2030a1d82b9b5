package org.sinterbench.pocket.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.pocket.internal.Nodes;

/**
 * Links pieces end to end, into loops and open chains. Where more than two pieces meet, the outermost loop is taken
 * first, so a line that divides a loop, or ties an island to it, is left over as an open chain.
 */
final class Chains {
    /** How far out, in mm, the direction of a piece is taken, so that tangent pieces differ. */
    private static final double HEADING_REACH = 0.01;

    private final Nodes nodes = new Nodes(Projection.SAME_POINT);
    private final List<Link> links = new ArrayList<>();
    private final List<List<Link>> linksAt = new ArrayList<>();
    private final List<Contour> loops = new ArrayList<>();
    private final List<Contour> open = new ArrayList<>();

    private enum State {
        FREE,
        ON_NO_LOOP,
        USED
    }

    /** A piece between two nodes or, with no contour, a gap that is bridged. */
    private static final class Link {
        private final int from;
        private final int to;
        private final Contour contour;
        private State state = State.FREE;

        Link(int from, int to, Contour contour) {
            this.from = from;
            this.to = to;
            this.contour = contour;
        }
    }

    /** A link, entered from a node. */
    private record Step(Link link, int node) {
        Contour contour() {
            return node == link.from ? link.contour : link.contour.reversed();
        }

        int arrival() {
            return node == link.from ? link.to : link.from;
        }

        Step back() {
            return new Step(link, arrival());
        }
    }

    /** A closed walk that always turns farthest left. Round the outside of a group of pieces, its area is negative. */
    private record Face(List<Step> steps, double area) {}

    Chains(List<Contour> pieces, double tolerance, Progress progress) {
        for (Contour piece : pieces) {
            if (piece.start().distance(piece.end()) <= Projection.SAME_POINT) {
                loops.add(Splices.close(List.of(piece)));
            } else {
                add(new Link(nodes.numberOf(piece.start()), nodes.numberOf(piece.end()), piece));
            }
        }
        bridgeGaps(tolerance);
        for (List<Link> free = pruned(links); !free.isEmpty(); free = pruned(free)) {
            progress.checkCancelled();
            List<Face> faces = faces(free);
            for (Face face : faces) {
                if ((face.area <= 0 || face == faces.get(0))
                        && face.steps.stream().allMatch(step -> step.link.state == State.FREE)) {
                    takeLoops(face);
                }
            }
        }
        links.stream().filter(link -> link.contour != null).forEach(this::collectOpen);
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
        for (int node : new int[] {link.from, link.to}) {
            linksAt.get(node).add(link);
            Nodes.requireUncrowded(linksAt.get(node).size(), nodes.point(node));
        }
    }

    /** Loose ends pair with each other first, and only then with places where three pieces meet. */
    private void bridgeGaps(double tolerance) {
        for (IntPredicate wanted : List.<IntPredicate>of(count -> count == 1, count -> count % 2 == 1)) {
            int[] ends = IntStream.range(0, linksAt.size())
                    .filter(node -> wanted.test(linksAt.get(node).size()))
                    .toArray();
            int[] pairs = Gap.pair(Arrays.stream(ends).mapToObj(nodes::point).toList(), tolerance * (1 + Gap.SLACK));
            for (int i = 0; i < pairs.length; i += 2) {
                add(new Link(ends[pairs[i]], ends[pairs[i + 1]], null));
            }
        }
    }

    /** Sets aside the links that lead to dead ends, and returns those that are still free. */
    private List<Link> pruned(List<Link> candidates) {
        for (Link link : candidates) {
            for (int node : new int[] {link.from, link.to}) {
                for (List<Step> ways = ways(node, State.FREE);
                        ways.size() == 1;
                        ways = ways(ways.get(0).arrival(), State.FREE)) {
                    ways.get(0).link.state = State.ON_NO_LOOP;
                }
            }
        }
        return candidates.stream().filter(link -> link.state == State.FREE).toList();
    }

    /** In order of area. */
    private List<Face> faces(List<Link> free) {
        Set<Step> seen = new HashSet<>();
        List<Face> faces = new ArrayList<>();
        for (Link link : free) {
            for (int node : new int[] {link.from, link.to}) {
                List<Step> steps = new ArrayList<>();
                double area = 0;
                for (Step step = new Step(link, node); seen.add(step); step = leftmost(step)) {
                    steps.add(step);
                    area += nodes.point(step.node)
                                    .minus(nodes.point(node))
                                    .cross(nodes.point(step.arrival()).minus(nodes.point(node)))
                            / 2;
                    area += step.link.contour == null ? 0 : step.contour().area();
                }
                if (!steps.isEmpty()) {
                    faces.add(new Face(steps, area));
                }
            }
        }
        faces.sort(Comparator.comparingDouble(Face::area));
        return faces;
    }

    private Step leftmost(Step last) {
        List<Step> ways = ways(last.arrival(), State.FREE);
        if (ways.size() > 2) {
            ways.sort(Comparator.comparingDouble(this::bearing));
        }
        return ways.get(Math.floorMod(ways.indexOf(last.back()) - 1, ways.size()));
    }

    private double bearing(Step step) {
        Curve first = step.link.contour == null
                ? Curve.line(nodes.point(step.node), nodes.point(step.arrival()))
                : step.contour().curves().get(0);
        Point2 heading =
                first.pointAt(Math.min(1, HEADING_REACH / first.length())).minus(first.start());
        return Math.atan2(heading.y(), heading.x());
    }

    /** Takes a loop out of a walk each time that it comes back to a node. */
    private void takeLoops(Face face) {
        List<Step> path = new ArrayList<>();
        Map<Integer, Integer> positions = new HashMap<>();
        for (Step step : face.steps) {
            positions.put(step.node, path.size());
            path.add(step);
            Integer position = positions.get(step.arrival());
            if (position != null) {
                List<Step> loop = path.subList(position, path.size());
                boolean thereAndBack = loop.get(0).link == step.link;
                List<Contour> pieces = pieces(loop);
                for (Step done : loop) {
                    done.link.state = thereAndBack ? State.ON_NO_LOOP : State.USED;
                    positions.remove(done.node);
                }
                loop.clear();
                if (!thereAndBack && canEnclose(pieces)) {
                    loops.add(Splices.close(pieces));
                }
            }
        }
    }

    /** One line and the gap between its ends enclose nothing. */
    private static boolean canEnclose(List<Contour> pieces) {
        List<Curve> curves =
                pieces.stream().flatMap(piece -> piece.curves().stream()).toList();
        return curves.size() > 1 || curves.stream().anyMatch(Curve::isArc);
    }

    private void collectOpen(Link first) {
        if (first.state == State.USED) {
            return;
        }
        first.state = State.USED;
        Deque<Step> chain = new ArrayDeque<>(List.of(new Step(first, first.from)));
        follow(first.to, chain::addLast);
        follow(first.from, step -> chain.addFirst(step.back()));
        open.add(Splices.chain(pieces(chain)));
    }

    private void follow(int node, Consumer<Step> sink) {
        for (List<Step> ways = ways(node, State.ON_NO_LOOP);
                !ways.isEmpty();
                ways = ways(ways.get(0).arrival(), State.ON_NO_LOOP)) {
            ways.get(0).link.state = State.USED;
            sink.accept(ways.get(0));
        }
    }

    private static List<Contour> pieces(Collection<Step> steps) {
        return steps.stream()
                .filter(step -> step.link.contour != null)
                .map(Step::contour)
                .toList();
    }

    private List<Step> ways(int node, State state) {
        List<Step> ways = new ArrayList<>(2);
        for (Link link : linksAt.get(node)) {
            if (link.state == state) {
                ways.add(new Step(link, node));
            }
        }
        return ways;
    }
}
