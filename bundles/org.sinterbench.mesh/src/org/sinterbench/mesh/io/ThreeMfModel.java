package org.sinterbench.mesh.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.joml.Matrix4x3d;
import org.sinterbench.core.InputException;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.array.IntList;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.mesh.Mesh;

/** One model part of a 3MF package: its objects and build items, converted to mm. */
final class ThreeMfModel {
    /** The most objects, components and items in a part, and the most placements in a build. */
    static final int MAX_PLACEMENTS = 1_000_000;

    private static final String SCHEMAS = "http://schemas.microsoft.com/3dmanufacturing/";
    private static final String CORE = SCHEMAS + "core/2015/02";
    private static final String PRODUCTION = SCHEMAS + "production/2015/06";
    /** Materials only colour a mesh, so a file that requires them still has the right shape without. */
    private static final Set<String> UNDERSTOOD = Set.of(CORE, PRODUCTION, SCHEMAS + "material/2015/02");

    private static final int MATRIX_NUMBERS = 12;

    final Map<Integer, Shape> objects = new HashMap<>();
    final List<Use> items = new ArrayList<>();
    /** The names of elements that hold geometry which is not read. */
    final Set<String> skipped = new TreeSet<>();

    private final String path;

    private double scale = 1;
    private Shape current;
    private int declared;

    /** An item or a component: an object of some part, placed. */
    record Use(String path, int id, Matrix4x3d transform) {}

    /** An object. */
    static final class Shape {
        final List<Use> components = new ArrayList<>();
        final String type;
        private FloatList points = new FloatList(0);
        private IntList corners = new IntList(0);
        private Mesh mesh;

        private Shape(String type) {
            this.type = type;
        }

        int triangleCount() {
            return mesh == null ? corners.size() / 3 : mesh.triangleCount();
        }

        /** The object's own triangles, with equal vertices made one. */
        Mesh mesh() {
            if (mesh == null) {
                Welder welder = new Welder(triangleCount());
                for (int i = 0; i < corners.size(); i++) {
                    int at = 3 * corners.get(i);
                    welder.add(points.get(at), points.get(at + 1), points.get(at + 2));
                }
                mesh = welder.toMesh();
                points = null;
                corners = null;
            }
            return mesh;
        }
    }

    ThreeMfModel(String path) {
        this.path = path;
    }

    void accept(XmlPart element) {
        if (!element.namespace().equals(CORE)) {
            if (element.name().equals("model")) {
                throw element.error("the model is not in the namespace of 3MF's core");
            }
            if (element.name().equals("beamlattice")) {
                skipped.add("beam lattices");
            }
            return;
        }
        switch (element.name()) {
            case "model" -> readHeader(element);
            case "object" -> {
                count(element);
                current = new Shape(element.text("", "type", "model"));
                if (objects.put(element.index("id", Integer.MAX_VALUE), current) != null) {
                    throw element.error("two objects have the id " + element.required("id"));
                }
            }
            case "vertex" -> addVertex(element, owner(element).points);
            case "triangle" -> addTriangle(element, owner(element));
            case "component" -> owner(element).components.add(use(element));
            case "item" -> items.add(use(element));
            default -> {
                // Containers, metadata and colours.
            }
        }
    }

    private void readHeader(XmlPart element) {
        String unit = element.text("", "unit", "millimeter");
        try {
            scale = LengthUnit.parse(unit).millimeters();
        } catch (InputException e) {
            throw element.error("the unit " + PlainText.excerpt(unit) + " is not one of 3MF's");
        }
        for (String prefix : element.text("", "requiredextensions", "").strip().split("\\s+")) {
            String extension = prefix.isEmpty() ? CORE : element.namespaceOf(prefix);
            if (!UNDERSTOOD.contains(extension)) {
                throw element.error("the file requires the extension "
                        + PlainText.excerpt(extension.replace(SCHEMAS, "")) + ", which is not supported");
            }
        }
    }

    private Shape owner(XmlPart element) {
        if (current == null) {
            throw element.error("<" + element.name() + "> stands outside any object");
        }
        return current;
    }

    private void addVertex(XmlPart element, FloatList points) {
        if (points.size() / 3 == Welder.MAX_TRIANGLES) {
            throw element.error(Welder.TOO_MANY_VERTICES);
        }
        points.add(coordinate(element, "x"), coordinate(element, "y"), coordinate(element, "z"));
    }

    private float coordinate(XmlPart element, String axis) {
        float value = (float) (scale * Numbers.parse(element.required(axis)));
        if (!Welder.inRange(value)) {
            throw element.error("the coordinate " + PlainText.excerpt(element.required(axis)) + " is not "
                    + Welder.COORDINATE_RANGE);
        }
        return value;
    }

    private static void addTriangle(XmlPart element, Shape shape) {
        if (shape.triangleCount() == Welder.MAX_TRIANGLES) {
            throw element.error(Welder.TOO_MANY);
        }
        int count = shape.points.size() / 3;
        shape.corners.add(element.index("v1", count), element.index("v2", count), element.index("v3", count));
    }

    private Use use(XmlPart element) {
        count(element);
        String text = element.text("", "transform", "").strip();
        Matrix4x3d transform = new Matrix4x3d();
        if (!text.isEmpty()) {
            double[] numbers = Arrays.stream(text.split("\\s+", MATRIX_NUMBERS + 1))
                    .mapToDouble(Numbers::parse)
                    .toArray();
            if (numbers.length != MATRIX_NUMBERS || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
                throw element.error("the transform " + PlainText.excerpt(text) + " is not 12 numbers");
            }
            // 3MF's rows, which multiply from the right, are JOML's columns.
            transform.set(numbers).setTranslation(scale * numbers[9], scale * numbers[10], scale * numbers[11]);
        }
        return new Use(element.text(PRODUCTION, "path", path), element.index("objectid", Integer.MAX_VALUE), transform);
    }

    private void count(XmlPart element) {
        if (++declared > MAX_PLACEMENTS) {
            throw element.error("there are more than the limit of " + Numbers.grouped(MAX_PLACEMENTS)
                    + " objects, components and items");
        }
    }
}
