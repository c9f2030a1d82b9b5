package org.sinterbench.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.mesh.Bounds;

/** What a {@link Canvas3D} shows, in mm with Z up. */
public final class Scene3D {
    public static final Scene3D EMPTY = builder().build();

    private static final double GRID_LINES = 40;

    final List<Solid> solids;
    final List<Marks> marks;
    final List<LegendEntry> legend;
    final Plate plate;
    final double sectionZ;
    final Bounds frame;
    final Bounds extent;

    /** Lines, or points, of a size in screen points. */
    record Marks(float[] xyz, boolean lines, Matrix4dc matrix, int color, double size, boolean onTop) {}

    /** The plate's two triangles, and its grid and rim as segments. */
    record Plate(float[] face, float[] grid, float[] rim) {}

    private Scene3D(Builder builder) {
        solids = List.copyOf(builder.solids);
        marks = List.copyOf(builder.marks);
        legend = List.copyOf(builder.legend);
        plate = builder.plate.isEmpty() ? null : plate(builder.plate);
        sectionZ = builder.sectionZ;
        extent = builder.bounds.union(builder.plate);
        frame = builder.frame != null ? builder.frame : builder.bounds.isEmpty() ? extent : builder.bounds;
    }

    public static Builder builder() {
        return new Builder();
    }

    private static Plate plate(Bounds box) {
        float x0 = (float) box.minX();
        float y0 = (float) box.minY();
        float x1 = (float) box.maxX();
        float y1 = (float) box.maxY();
        double step = Ticks.step(Math.max(box.sizeX(), box.sizeY()) / GRID_LINES);
        FloatList grid = new FloatList();
        for (double x : Ticks.between(x0, x1, step)) {
            grid.add((float) x, y0, 0);
            grid.add((float) x, y1, 0);
        }
        for (double y : Ticks.between(y0, y1, step)) {
            grid.add(x0, (float) y, 0);
            grid.add(x1, (float) y, 0);
        }
        float[] face = {x0, y0, 0, x1, y0, 0, x1, y1, 0, x0, y0, 0, x1, y1, 0, x0, y1, 0};
        float[] rim = {x0, y0, 0, x1, y0, 0, x1, y0, 0, x1, y1, 0, x1, y1, 0, x0, y1, 0, x0, y1, 0, x0, y0, 0};
        return new Plate(face, grid.toArray(), rim);
    }

    /** Collects a scene. */
    public static final class Builder {
        private final List<Solid> solids = new ArrayList<>();
        private final List<Marks> marks = new ArrayList<>();
        private final List<LegendEntry> legend = new ArrayList<>();
        private Bounds plate = Bounds.EMPTY;
        private Bounds bounds = Bounds.EMPTY;
        private Bounds frame;
        private double sectionZ = Double.POSITIVE_INFINITY;

        private Builder() {}

        public Builder add(Solid solid) {
            if (solid.mesh.triangleCount() > 0) {
                solids.add(solid);
                bounds = bounds.union(solid.bounds());
            }
            return this;
        }

        /** Adds separate lines, six numbers each, of a width in points. */
        public Builder lines(float[] xyzxyz, int color, double width) {
            return lines(xyzxyz, new Matrix4d(), color, width, false);
        }

        /** Adds placed lines, which show through solids if {@code onTop}. The section cuts no lines. */
        public Builder lines(float[] xyzxyz, Matrix4dc placement, int color, double width, boolean onTop) {
            return add(new Marks(xyzxyz, true, new Matrix4d(placement), color, width, onTop));
        }

        /** Adds dots of a diameter in points. */
        public Builder points(float[] xyz, int color, double diameter) {
            return points(xyz, new Matrix4d(), color, diameter, false);
        }

        public Builder points(float[] xyz, Matrix4dc placement, int color, double diameter, boolean onTop) {
            return add(new Marks(xyz, false, new Matrix4d(placement), color, diameter, onTop));
        }

        /** Adds a build plate with a grid, at Z = 0. Fit leaves it out unless there is nothing else. */
        public Builder plate(double minX, double minY, double maxX, double maxY) {
            plate = new Bounds(minX, minY, 0, maxX, maxY, 0);
            return this;
        }

        /** Cuts away the solids above a height. */
        public Builder section(double z) {
            sectionZ = z;
            return this;
        }

        public Builder legend(String label, int color) {
            legend.add(new LegendEntry(label, color, null));
            return this;
        }

        /** Adds a colour bar. The label should name the unit. */
        public Builder legend(String label, ColorScale scale) {
            legend.add(new LegendEntry(label, 0, scale));
            return this;
        }

        /** Sets the box that Fit shows. */
        public Builder frame(Bounds box) {
            frame = box;
            return this;
        }

        public Scene3D build() {
            return new Scene3D(this);
        }

        private Builder add(Marks added) {
            if (added.xyz().length > 0) {
                marks.add(added);
                bounds = bounds.union(Solid.placed(Bounds.of(added.xyz()), added.matrix()));
            }
            return this;
        }
    }
}
