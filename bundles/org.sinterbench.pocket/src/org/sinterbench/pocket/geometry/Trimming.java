package org.sinterbench.pocket.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.internal.BoxTree;

/**
 * Finds the loops of an offset among its raw pieces.
 *
 * <p>Just to the right of any piece, the source is nearer than the distance. So a stretch between crossings can only be
 * kept if it starts by coming out of the right side of another piece and ends by going into one, and it must then be
 * followed by that piece. This links stretches by the identity of their crossings, with no tolerance. A cycle of them
 * is kept if it is clear of the {@link Keepout}. As a check, whatever else is clear of it must lie on a kept loop.
 */
final class Trimming {
    private static final int MAX_CROSSINGS = 4_000_000;

    /** A crossing within this distance, in mm, of a piece's end could be missed or found twice. */
    private static final double NEAR_END = 1e-9;

    /** How near, in mm, a clear point that was not kept must be to the result. */
    private static final double ACCOUNTED_FOR = 1e-6;

    private final Piece[] pieces;
    private final Keepout keepout;
    private final Progress progress;
    private final List<Stretch> candidates = new ArrayList<>();
    private final List<Stretch> kept = new ArrayList<>();
    private final List<Point2> witnesses = new ArrayList<>();
    private final List<Contour> loops = new ArrayList<>();
    private int crossingCount;

    /** One piece's part in a crossing. */
    static final class Crossing {
        private final double place;
        private final Point2 point;
        private final boolean comesOut;
        private Crossing twin;
        private Crossing next;
        private Stretch leaving;

        private Crossing(Piece piece, double place, Point2 point, boolean comesOut) {
            this.place = place;
            this.point = point;
            this.comesOut = comesOut;
            next = piece.crossings;
            piece.crossings = this;
        }
    }

    /** A run of pieces that nothing crosses. With no crossings at its ends it is a whole loop. */
    private static final class Stretch {
        private Piece first;
        private int pieceCount;
        private Crossing start;
        private Crossing end;
        private Point2 sample;
        private boolean traced;
    }

    private interface SpanVisitor {
        void visit(Piece piece, double from, double to, boolean last);
    }

    Trimming(RawPieces raw, Keepout keepout, Progress progress) {
        this.keepout = keepout;
        this.progress = progress;
        pieces = raw.pieces.stream().filter(Piece::isAlive).toArray(Piece[]::new);
        findCrossings();
        findStretches();
        candidates.forEach(this::trace);
    }

    List<Contour> loops() {
        return loops;
    }

    /** A point that belongs to the offset but is on none of the loops, if rounding has broken one. */
    Optional<Point2> lostPoint() {
        List<Point2> clear =
                witnesses.stream().filter(point -> !keepout.covers(point)).toList();
        if (clear.isEmpty()) {
            return Optional.empty();
        }
        CurveIndex result = new CurveIndex(loops);
        return clear.stream()
                .filter(point -> !result.isWithin(point, ACCOUNTED_FOR))
                .findFirst();
    }

    /** The parts of the raw pieces that were not kept. */
    List<Curve> discarded(RawPieces raw) {
        Map<Piece, DoubleList> bounds = new IdentityHashMap<>();
        kept.forEach(stretch ->
                spans(stretch, (piece, from, to, last) -> bounds.computeIfAbsent(piece, key -> new DoubleList())
                        .add(from, to)));
        List<Curve> discarded = new ArrayList<>();
        for (Piece piece : raw.pieces) {
            DoubleList places = bounds.getOrDefault(piece, new DoubleList());
            places.add(-piece.curve.reach, piece.curve.reach);
            double[] sorted = Arrays.stream(places.toArray()).sorted().toArray();
            for (int i = 0; i < sorted.length; i += 2) {
                if (sorted[i + 1] - sorted[i] > ACCOUNTED_FOR) {
                    discarded.add(piece.between(sorted[i], sorted[i + 1]));
                }
            }
        }
        return discarded;
    }

    List<Point2> crossingPoints() {
        return Arrays.stream(pieces)
                .flatMap(piece -> Stream.iterate(piece.crossings, Objects::nonNull, crossing -> crossing.next))
                .filter(crossing -> crossing.comesOut)
                .map(crossing -> crossing.point)
                .toList();
    }

    private void findCrossings() {
        BoxTree tree = new BoxTree(pieces.length);
        for (int i = 0; i < pieces.length; i++) {
            Piece piece = pieces[i];
            Point2 start = piece.curve.point(piece.from);
            Point2 end = piece.curve.point(piece.to);
            tree.setArc(
                    i,
                    start.x(),
                    start.y(),
                    end.x(),
                    end.y(),
                    piece.curve.bulgeBetween(piece.from, piece.to),
                    NEAR_END);
        }
        tree.build().pairs((first, second) -> {
            Piece a = pieces[first];
            Piece b = pieces[second];
            if (!(a.next == b && a.meetsNextOnce || b.next == a && b.meetsNextOnce)) {
                if (a.next != b) {
                    cross(a, b, 1);
                }
                if (b.next != a) {
                    cross(a, b, -1);
                }
            }
        });
        for (Piece piece : pieces) {
            if (piece.crossings != null && piece.crossings.next != null) {
                sortCrossings(piece);
            }
        }
    }

    private void cross(Piece a, Piece b, int toward) {
        double u = a.curve.crossing(b.curve, toward);
        double insideA = Math.min(u - a.from, a.to - u);
        if (!(insideA > -NEAR_END)) {
            return;
        }
        Point2 point = a.curve.point(u);
        double v = b.curve.placeOf(point.x(), point.y());
        double inside = Math.min(insideA, Math.min(v - b.from, b.to - v));
        if (Math.abs(inside) < NEAR_END) {
            witnesses.add(point);
        }
        if (inside > 0) {
            Crossing onA = new Crossing(a, u, point, toward < 0);
            onA.twin = new Crossing(b, v, point, toward > 0);
            onA.twin.twin = onA;
            progress.checkCancelled();
            if (++crossingCount > MAX_CROSSINGS) {
                throw new JobException("The offset crosses itself more than " + Numbers.grouped(MAX_CROSSINGS)
                        + " times. Use round joins or a smaller distance.");
            }
        }
    }

    private static void sortCrossings(Piece piece) {
        List<Crossing> all = new ArrayList<>();
        for (Crossing crossing = piece.crossings; crossing != null; crossing = crossing.next) {
            all.add(crossing);
        }
        all.sort((a, b) -> Double.compare(b.place, a.place));
        piece.crossings = null;
        for (Crossing crossing : all) {
            crossing.next = piece.crossings;
            piece.crossings = crossing;
        }
    }

    private void findStretches() {
        for (Piece piece : pieces) {
            if (piece.previous == null || !piece.previous.isAlive()) {
                walk(piece, null, false);
            }
            for (Crossing crossing = piece.crossings; crossing != null; crossing = crossing.next) {
                if (crossing.next == null || crossing.comesOut && !crossing.next.comesOut) {
                    walk(piece, crossing, false);
                }
            }
        }
        for (Piece piece : pieces) {
            if (!piece.walked) {
                walk(piece, null, true);
            }
        }
    }

    /** Follows pieces from a crossing, or from the start of one, to the next crossing or dangling end. */
    private void walk(Piece first, Crossing start, boolean isLoop) {
        Piece last = first;
        Crossing end = start == null ? first.crossings : start.next;
        double from = start == null ? first.from : start.place;
        Piece longest = first;
        double longestFrom = from;
        double longestTo = end == null ? first.to : end.place;
        int count = 1;
        first.walked = true;
        while (end == null && last.next != null && last.next.isAlive() && !(isLoop && last.next == first)) {
            last = last.next;
            last.walked = true;
            count++;
            end = last.crossings;
            double to = end == null ? last.to : end.place;
            if (to - last.from > longestTo - longestFrom) {
                longest = last;
                longestFrom = last.from;
                longestTo = to;
            }
        }
        // Off centre, since the middle of a piece is where symmetric drawings have their tangencies.
        Point2 sample = longest.curve.point(longestFrom + 0.4371 * (longestTo - longestFrom));
        if (isLoop || start != null && start.comesOut && end != null && !end.comesOut) {
            Stretch stretch = new Stretch();
            stretch.first = first;
            stretch.pieceCount = count;
            stretch.start = start;
            stretch.end = end;
            stretch.sample = sample;
            candidates.add(stretch);
            if (start != null) {
                start.leaving = stretch;
            }
        } else if (count > 2) {
            witnesses.add(sample);
        }
    }

    private void trace(Stretch first) {
        if (first.traced) {
            return;
        }
        progress.checkCancelled();
        List<Stretch> path = new ArrayList<>();
        Stretch at = first;
        while (at != null && !at.traced) {
            at.traced = true;
            path.add(at);
            at = at.end == null ? at : at.end.twin.leaving;
        }
        if (at != first || path.stream().anyMatch(stretch -> keepout.covers(stretch.sample))) {
            path.forEach(stretch -> witnesses.add(stretch.sample));
            return;
        }
        List<Curve> curves = new ArrayList<>();
        for (Stretch stretch : path) {
            spans(stretch, (piece, from, to, last) -> {
                Point2 start = curves.isEmpty()
                        ? piece.curve.point(from)
                        : curves.get(curves.size() - 1).end();
                Point2 end = last && stretch.end != null ? stretch.end.point : piece.curve.point(to);
                curves.add(Curve.of(start, end, piece.curve.bulgeBetween(from, to)));
            });
        }
        Tidy.loop(curves).ifPresent(loops::add);
        kept.addAll(path);
    }

    private static void spans(Stretch stretch, SpanVisitor visitor) {
        Piece piece = stretch.first;
        for (int i = 0; i < stretch.pieceCount; i++, piece = piece.next) {
            boolean last = i == stretch.pieceCount - 1;
            visitor.visit(
                    piece,
                    i == 0 && stretch.start != null ? stretch.start.place : piece.from,
                    last && stretch.end != null ? stretch.end.place : piece.to,
                    last);
        }
    }
}
