package org.sinterbench.pocket.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.array.IntList;

/** An entity or table entry as the file has it: its type, name, layer, and numbers by group code. */
final class Entity {
    static final int FLAGS = 70;

    /** The types that have an outline. */
    static final Set<String> SHAPES = Set.of("LINE", "ARC", "CIRCLE", "LWPOLYLINE", "POLYLINE", "ELLIPSE", "SPLINE");

    private static final int POLYLINE_MESH = 16 | 64;
    private static final int FROZEN = 1;
    private static final int EXTERNAL = 4;
    private static final int VISIBILITY = 60;
    private static final int COLOR = 62;

    final String type;
    final String place;
    final IntList codes = new IntList(8);
    final DoubleList values = new DoubleList(8);

    /** A polyline's vertices or a block's content. */
    final List<Entity> children = new ArrayList<>(0);

    String name = "";
    String layer = "0";

    Entity(String type, String place) {
        this.type = type;
        this.place = place;
    }

    /** Names of layers and blocks are the same in any case. */
    static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    boolean isInsert() {
        return type.equals("INSERT");
    }

    boolean isShape() {
        return SHAPES.contains(type) && !(type.equals("POLYLINE") && hasFlag(POLYLINE_MESH));
    }

    boolean isInvisible() {
        return number(VISIBILITY, 0) == 1;
    }

    boolean isFrozenLayer() {
        return hasFlag(FROZEN);
    }

    /** A layer is switched off by a negative colour. */
    boolean isShownLayer() {
        return !isFrozenLayer() && number(COLOR, 0) >= 0;
    }

    /** Whether a block stands for another file. */
    boolean isExternalBlock() {
        return hasFlag(EXTERNAL) && children.isEmpty();
    }

    /** The layer that counts: inside a block, layer 0 stands for that of the insert. */
    String layerWithin(String inherited) {
        return layer.equals("0") ? inherited : layer;
    }

    /** Of an insert's array of copies, as is {@link #rows}. */
    int columns() {
        return Math.max(1, (int) number(70, 1));
    }

    int rows() {
        return Math.max(1, (int) number(71, 1));
    }

    boolean hasFlag(int mask) {
        return ((int) number(FLAGS, 0) & mask) != 0;
    }

    double number(int code, double absent) {
        for (int i = 0; i < codes.size(); i++) {
            if (codes.get(i) == code) {
                return values.get(i);
            }
        }
        return absent;
    }

    /** Throws {@link MalformedEntity} if the number is absent. */
    double number(int code) {
        double value = number(code, Double.NaN);
        if (Double.isNaN(value)) {
            throw new MalformedEntity(this, "has no group " + code);
        }
        return value;
    }

    double[] numbers(int code) {
        return IntStream.range(0, codes.size())
                .filter(i -> codes.get(i) == code)
                .mapToDouble(values::get)
                .toArray();
    }

    /** The point whose X has a code. Z may be left out. */
    Vector3d point(int code) {
        return new Vector3d(number(code), number(code + 10), number(code + 20, 0));
    }

    /** Like {@link #point}, where any coordinate may be left out. */
    Vector3d pointOrZero(int code) {
        return new Vector3d(number(code, 0), number(code + 10, 0), number(code + 20, 0));
    }

    List<Vector3d> points(int code) {
        double[] xs = numbers(code);
        double[] ys = numbers(code + 10);
        double[] zs = numbers(code + 20);
        if (xs.length != ys.length) {
            throw new MalformedEntity(this, "has " + xs.length + " X but " + ys.length + " Y coordinates");
        }
        return IntStream.range(0, xs.length)
                .mapToObj(i -> new Vector3d(xs[i], ys[i], zs.length == xs.length ? zs[i] : 0))
                .toList();
    }

    /** The unit extrusion direction. */
    Vector3d normal() {
        Vector3d normal = new Vector3d(number(210, 0), number(220, 0), number(230, 1));
        return normal.length() == 0 ? new Vector3d(0, 0, 1) : normal.normalize();
    }
}
