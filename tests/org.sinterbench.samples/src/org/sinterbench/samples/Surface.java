package org.sinterbench.samples;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.mesh.Mesh;

/** Collects faces. Those that meet must be given exactly equal corners. */
final class Surface {
    /** A directed edge. */
    record Edge(Vertex from, Vertex to) {
        Edge reversed() {
            return new Edge(to, from);
        }
    }

    private final List<Vertex> corners = new ArrayList<>();

    /** Adds a convex face, counter-clockwise seen from outside. */
    void add(Vertex... face) {
        for (int i = 2; i < face.length; i++) {
            Collections.addAll(corners, face[0], face[i - 1], face[i]);
        }
    }

    /** Maps each directed edge to the third corner of its triangle. */
    Map<Edge, Vertex> edges() {
        Map<Edge, Vertex> apexes = new LinkedHashMap<>();
        for (int i = 0; i < corners.size(); i++) {
            int first = i - i % 3;
            apexes.put(new Edge(corners.get(i), corners.get(first + (i + 1) % 3)), corners.get(first + (i + 2) % 3));
        }
        return apexes;
    }

    /** One step of Loop's subdivision, with Warren's weights. The surface must be closed. */
    Surface smoothed() {
        Map<Edge, Vertex> apexes = edges();
        Map<Vertex, List<Vertex>> neighbours = new HashMap<>();
        apexes.keySet().forEach(edge -> neighbours
                .computeIfAbsent(edge.from(), key -> new ArrayList<>())
                .add(edge.to()));
        UnaryOperator<Vertex> moved = vertex -> {
            List<Vertex> ring = neighbours.get(vertex);
            return vertex.times(5 / 8.0)
                    .plus(ring.stream().reduce(Vertex::plus).orElseThrow().times(3 / 8.0 / ring.size()));
        };
        BinaryOperator<Vertex> between = (a, b) -> a.plus(b)
                .times(3 / 8.0)
                .plus(apexes.get(new Edge(a, b))
                        .plus(apexes.get(new Edge(b, a)))
                        .times(1 / 8.0));
        Surface finer = new Surface();
        for (int i = 0; i < corners.size(); i += 3) {
            Vertex a = corners.get(i);
            Vertex b = corners.get(i + 1);
            Vertex c = corners.get(i + 2);
            finer.add(moved.apply(a), between.apply(a, b), between.apply(c, a));
            finer.add(moved.apply(b), between.apply(b, c), between.apply(a, b));
            finer.add(moved.apply(c), between.apply(c, a), between.apply(b, c));
            finer.add(between.apply(a, b), between.apply(b, c), between.apply(c, a));
        }
        return finer;
    }

    /** Loose triangles, as STL stores them, each corner put through {@code placement}. */
    Mesh toMesh(UnaryOperator<Vertex> placement) {
        FloatList coordinates = new FloatList();
        corners.stream().map(placement).forEach(at -> coordinates.add((float) at.x(), (float) at.y(), (float) at.z()));
        return new Mesh(
                coordinates.toArray(), IntStream.range(0, corners.size()).toArray());
    }
}
