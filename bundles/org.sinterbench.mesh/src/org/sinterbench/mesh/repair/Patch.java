package org.sinterbench.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.array.IntList;

/**
 * The triangles in a curved hole, refined as by Liepa (2003): large ones are split at their centres, and edges are
 * flipped to keep them well shaped. Its first points are the border's, in order.
 */
final class Patch {
    /** No inner edge need be shorter than this share of the border's length, which bounds the number of points. */
    private static final double FINEST = 1.0 / 120;

    private static final double DENSITY = Math.sqrt(2);
    private static final int MOST_ROUNDS = 16;
    private static final int MOST_TRIES_PER_SIDE = 40;
    /** An edge is flipped if its opposite angles' cotangents add up to less than minus this. */
    private static final double FLIP_MARGIN = 1e-6;

    final List<Vec> points;
    final IntList corners = new IntList();

    private final Border border;
    private final Set<Long> taken;
    private final DoubleList spacings = new DoubleList();
    private final Map<Long, Integer> sideOfEdge = new HashMap<>();

    /** @param taken the undirected edges between border vertices, to which new ones are added */
    Patch(Border border, IntList triangles, Set<Long> taken) {
        this.border = border;
        this.taken = taken;
        points = new ArrayList<>(List.of(border.points));
        int count = points.size();
        Map<Integer, Integer> local = new HashMap<>();
        for (int i = 0; i < count; i++) {
            local.put(border.vertices[i], i);
            double edges = points.get(i).distance(points.get((i + 1) % count))
                    + points.get(i).distance(points.get((i + count - 1) % count));
            spacings.add(Math.max(edges / 2, FINEST * border.length));
        }
        for (int side = 0; side < triangles.size(); side += 3) {
            put(
                    side,
                    local.get(triangles.get(side)),
                    local.get(triangles.get(side + 1)),
                    local.get(triangles.get(side + 2)));
        }
    }

    void refine(Progress progress) {
        relax();
        int before = 0;
        for (int round = 0; round < MOST_ROUNDS && corners.size() > before; round++) {
            progress.checkCancelled();
            before = corners.size();
            for (int side = 0; side < before; side += 3) {
                splitIfLarge(side);
            }
            relax();
        }
    }

    /** Returns three of the draft's vertices for each triangle, having added the inner points to it. */
    IntList addTo(Draft draft) {
        int[] vertices = Arrays.copyOf(border.vertices, points.size());
        for (int i = border.vertices.length; i < vertices.length; i++) {
            vertices[i] = draft.addVertex(points.get(i));
        }
        IntList triangles = new IntList(corners.size());
        for (int side = 0; side < corners.size(); side++) {
            triangles.add(vertices[corners.get(side)]);
        }
        return triangles;
    }

    /** The cotangent of the angle opposite a side. */
    double cotangent(int side) {
        Vec apex = points.get(corners.get(Draft.previous(side)));
        Vec u = points.get(corners.get(side)).minus(apex);
        Vec v = points.get(corners.get(Draft.next(side))).minus(apex);
        return u.dot(v) / Math.max(u.cross(v).length(), Float.MIN_NORMAL);
    }

    private void splitIfLarge(int side) {
        int a = corners.get(side);
        int b = corners.get(side + 1);
        int c = corners.get(side + 2);
        Vec center = points.get(a).plus(points.get(b)).plus(points.get(c)).times(1.0 / 3);
        double spacing = (spacings.get(a) + spacings.get(b) + spacings.get(c)) / 3;
        double nearest = Math.min(
                center.distance(points.get(a)),
                Math.min(center.distance(points.get(b)), center.distance(points.get(c))));
        double twiceArea = points.get(b)
                .minus(points.get(a))
                .cross(points.get(c).minus(points.get(a)))
                .length();
        if (DENSITY * nearest > spacing && twiceArea > spacing * spacing / 2) {
            int hub = points.size();
            points.add(center);
            spacings.add(spacing);
            put(side, a, b, hub);
            put(corners.size(), b, c, hub);
            put(corners.size(), c, a, hub);
        }
    }

    private void relax() {
        IntList doubtful = new IntList();
        for (int side = 0; side < corners.size(); side++) {
            doubtful.add(side);
        }
        for (long tries = (long) MOST_TRIES_PER_SIDE * corners.size(); tries > 0 && !doubtful.isEmpty(); tries--) {
            int side = doubtful.removeLast();
            int a = corners.get(side);
            int b = corners.get(Draft.next(side));
            Integer twin = sideOfEdge.get(Draft.key(b, a));
            if (twin == null || cotangent(side) + cotangent(twin) > -FLIP_MARGIN) {
                continue;
            }
            int c = corners.get(Draft.previous(side));
            int d = corners.get(Draft.previous(twin));
            if (sideOfEdge.containsKey(Draft.key(c, d)) || isOnBorder(c, d) && !taken.add(meshEdge(c, d))) {
                continue;
            }
            if (isOnBorder(a, b)) {
                taken.remove(meshEdge(a, b));
            }
            sideOfEdge.remove(Draft.key(a, b));
            sideOfEdge.remove(Draft.key(b, a));
            int first = side - side % 3;
            int second = twin - twin % 3;
            put(first, c, a, d);
            put(second, d, b, c);
            doubtful.add(first, first + 1);
            doubtful.add(second, second + 1);
        }
    }

    private boolean isOnBorder(int a, int b) {
        return Math.max(a, b) < border.vertices.length;
    }

    private long meshEdge(int a, int b) {
        return Draft.undirectedKey(border.vertices[a], border.vertices[b]);
    }

    private void put(int side, int a, int b, int c) {
        if (side == corners.size()) {
            corners.add(a, b, c);
        }
        corners.set(side, a);
        corners.set(side + 1, b);
        corners.set(side + 2, c);
        sideOfEdge.put(Draft.key(a, b), side);
        sideOfEdge.put(Draft.key(b, c), side + 1);
        sideOfEdge.put(Draft.key(c, a), side + 2);
    }
}
