package org.sinterbench.pocket.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.IntList;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.internal.Nodes;

/**
 * Turns closed contours that may cross, touch and overlap into the boundary of their even-odd region: it splits them
 * where they meet, cancels edges that lie on each other, and directs and links the rest.
 */
final class Arrangement {
    /** Points nearer than these distances, in mm, are one. A coarser one is tried if the edges do not link up. */
    private static final double[] SNAPS = {4e-7, 2e-6, 1e-5, 5e-5, 2e-4};

    private static final int MAX_CUTS = 2_000_000;

    private final double snap;
    private final Nodes nodes;
    private List<Edge> edges = new ArrayList<>();
    private List<Contour> loops;
    private Point2 contact;
    private Point2 fault;
    private int cutCount;

    private record Edge(int from, int to, Curve curve) {
        Edge reversed() {
            return new Edge(to, from, curve.reversed());
        }
    }

    private Arrangement(double snap) {
        this.snap = snap;
        this.nodes = new Nodes(snap);
    }

    /** Resolves contours whose coordinates are relative to {@code origin}, which only serves to report places. */
    static Arrangement of(List<Contour> contours, Point2 origin, double leastSnap, Progress progress) {
        Point2 fault = null;
        for (double snap :
                DoubleStream.of(SNAPS).filter(each -> each >= leastSnap).toArray()) {
            Arrangement attempt = new Arrangement(snap);
            attempt.split(new CurveIndex(contours, snap), progress);
            attempt.cancelOverlaps();
            attempt.direct(progress);
            if (attempt.link()) {
                attempt.contact = attempt.contact == null ? null : attempt.contact.plus(origin, 1);
                return attempt;
            }
            fault = attempt.fault.plus(origin, 1);
        }
        throw new JobException("The loops near " + fault + " are too entangled to tell inside from outside.");
    }

    /** Links directed loops afresh at the vertices that they share. */
    static List<Contour> relinked(List<Contour> contours) {
        Arrangement arrangement = new Arrangement(Tolerances.SAME_VERTEX);
        contours.forEach(
                contour -> contour.curves().forEach(curve -> arrangement.add(curve.start(), curve.end(), curve.bulge)));
        if (!arrangement.link()) {
            throw new JobException("The loops near " + arrangement.fault + " do not close.");
        }
        return arrangement.loops;
    }

    List<Contour> loops() {
        return loops;
    }

    /** A place where contours meet, if there is one. */
    Optional<Point2> contact() {
        return Optional.ofNullable(contact);
    }

    private void split(CurveIndex index, Progress progress) {
        Curve[] curves = index.curves;
        Map<Curve, List<Point2>> cuts = new IdentityHashMap<>();
        for (Curve curve : curves) {
            nodes.numberOf(curve.start());
        }
        index.tree.pairs((first, second) -> {
            progress.checkCancelled();
            for (Point2 point : meetings(curves[first], curves[second])) {
                cut(curves[first], point, cuts);
                cut(curves[second], point, cuts);
            }
        });
        for (Curve curve : curves) {
            List<Point2> points = new ArrayList<>(cuts.getOrDefault(curve, List.of()));
            points.sort(Comparator.comparingDouble(point -> curve.placeOf(point.x(), point.y())));
            Point2 from = curve.start();
            double fromPlace = -curve.reach;
            for (Point2 point : points) {
                double place = curve.placeOf(point.x(), point.y());
                add(from, point, curve.bulgeBetween(fromPlace, place));
                from = point;
                fromPlace = place;
            }
            add(from, curve.end(), points.isEmpty() ? curve.bulge : curve.bulgeBetween(fromPlace, curve.reach));
        }
    }

    /** Ends that lie on the other curve come first, and stand for any crossing that the curves never part from. */
    private List<Point2> meetings(Curve a, Curve b) {
        List<Point2> points = new ArrayList<>(2);
        for (Point2 end : List.of(a.start(), a.end(), b.start(), b.end())) {
            if (a.distance(end) <= snap && b.distance(end) <= snap) {
                points.add(end);
            }
        }
        for (int toward : new int[] {0, 1, -1}) {
            double u = a.crossing(b, toward);
            Point2 point = a.point(u);
            if (Math.abs(u) < a.reach
                    && b.distance(point) <= snap
                    && points.stream().noneMatch(known -> staysClose(a, b, known, u))) {
                points.add(point);
            }
        }
        return points;
    }

    private boolean staysClose(Curve a, Curve b, Point2 known, double u) {
        return b.distance(a.point((a.placeOf(known.x(), known.y()) + u) / 2)) <= snap;
    }

    private void cut(Curve curve, Point2 point, Map<Curve, List<Point2>> cuts) {
        if (point.distance(curve.start()) > snap && point.distance(curve.end()) > snap) {
            cuts.computeIfAbsent(curve, key -> new ArrayList<>()).add(point);
            if (++cutCount > MAX_CUTS) {
                throw new JobException(
                        "The loops cross each other more than " + Numbers.grouped(MAX_CUTS / 2) + " times.");
            }
        }
    }

    private void add(Point2 start, Point2 end, double bulge) {
        int from = nodes.numberOf(start);
        int to = nodes.numberOf(end);
        if (from != to) {
            edges.add(new Edge(from, to, Curve.of(nodes.point(from), nodes.point(to), bulge)));
        }
    }

    private void cancelOverlaps() {
        IntList[] incident = incidence();
        boolean[] cancelled = new boolean[edges.size()];
        for (int node = 0; node < incident.length; node++) {
            IntList here = incident[node];
            Nodes.requireUncrowded(here.size(), nodes.point(node));
            if (here.size() > 2 && contact == null) {
                contact = nodes.point(node);
            }
            for (int i = 0; i < here.size(); i++) {
                for (int j = 0; j < i && !cancelled[here.get(i)]; j++) {
                    Edge a = edges.get(here.get(i));
                    Edge b = edges.get(here.get(j));
                    if (!cancelled[here.get(j)]
                            && a.from + a.to == b.from + b.to
                            && a.curve.middle().distance(b.curve.middle()) <= 2 * snap) {
                        cancelled[here.get(i)] = true;
                        cancelled[here.get(j)] = true;
                    }
                }
            }
        }
        edges = IntStream.range(0, cancelled.length)
                .filter(i -> !cancelled[i])
                .mapToObj(edges::get)
                .toList();
    }

    /** Puts the inside on the left of each run of edges between junctions, by probing beside its longest edge. */
    private void direct(Progress progress) {
        IntList[] incident = incidence();
        CurveIndex index = new CurveIndex(
                edges.stream().map(edge -> new Contour(List.of(edge.curve))).toList());
        List<Edge> directed = new ArrayList<>(edges.size());
        for (int first = 0; first < edges.size(); ) {
            progress.checkCancelled();
            int end = first + 1;
            while (end < edges.size()
                    && edges.get(end).from == edges.get(end - 1).to
                    && incident[edges.get(end).from].size() == 2) {
                end++;
            }
            List<Edge> run = edges.subList(first, end);
            Curve longest = Collections.max(run, Comparator.comparingDouble(edge -> edge.curve.reach)).curve;
            boolean forward =
                    index.encloses(longest.middle().plus(longest.direction(0).left(), snap / 100));
            run.forEach(edge -> directed.add(forward ? edge : edge.reversed()));
            first = end;
        }
        edges = directed;
    }

    private boolean link() {
        IntList[] incident = incidence();
        boolean[] used = new boolean[edges.size()];
        loops = new ArrayList<>();
        for (int first = 0; first < used.length; first++) {
            List<Curve> curves = new ArrayList<>();
            int start = first;
            IntPredicate isOpen = i -> !used[i] || i == start;
            int at = first;
            while (!used[at]) {
                used[at] = true;
                Edge edge = edges.get(at);
                curves.add(edge.curve);
                at = successor(at, incident[edge.to], isOpen);
                if (edges.get(at).from != edge.to || used[at] && at != first) {
                    fault = edge.curve.end();
                    return false;
                }
            }
            boolean touches = curves.stream().anyMatch(curve -> incident[nodes.numberOf(curve.start())].size() > 2);
            (touches ? Optional.of(new Contour(curves)) : Tidy.loop(curves)).ifPresent(loops::add);
        }
        return true;
    }

    /**
     * The next free edge that leaves the node, clockwise. Bearings are taken some way out, which tells tangent edges
     * apart.
     */
    private int successor(int arriving, IntList incident, IntPredicate isOpen) {
        if (incident.size() == 2) {
            return incident.get(0) + incident.get(1) - arriving;
        }
        int node = edges.get(arriving).to;
        double radius = Arrays.stream(incident.toArray())
                        .mapToDouble(i -> edges.get(i)
                                .curve
                                .start()
                                .distance(edges.get(i).curve.end()))
                        .min()
                        .orElseThrow()
                / 2;
        double back = bearing(edges.get(arriving), node, radius);
        return Arrays.stream(incident.toArray())
                .filter(i -> edges.get(i).from == node && isOpen.test(i))
                .boxed()
                .min(Comparator.comparingDouble(i -> {
                    double turn = (back - bearing(edges.get(i), node, radius)) / (2 * Math.PI);
                    return turn - Math.floor(turn);
                }))
                .orElse(arriving);
    }

    private static double bearing(Edge edge, int node, double radius) {
        Curve leaving = edge.from == node ? edge.curve : edge.curve.reversed();
        Point2 direction = leaving.direction(-leaving.reach);
        return Math.atan2(direction.y(), direction.x()) + Math.asin(leaving.curvature * radius / 2);
    }

    private IntList[] incidence() {
        IntList[] incident = new IntList[nodes.size()];
        Arrays.setAll(incident, node -> new IntList(2));
        for (int i = 0; i < edges.size(); i++) {
            incident[edges.get(i).from].add(i);
            incident[edges.get(i).to].add(i);
        }
        return incident;
    }
}
