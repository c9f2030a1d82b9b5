package org.sinterbench.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.ui.canvas.Stroke.Topology;

/** What a {@link Canvas2D} shows, in mm, drawn in the order given. Points are x, y pairs; NaN breaks a line. */
public final class Scene2D {
    public static final Scene2D EMPTY = builder().build();

    final List<Consumer<Raster>> shapes;
    final List<Caption> captions;
    final List<LegendEntry> legend;
    final Bounds frame;

    /** Text at a world position. */
    record Caption(double x, double y, String text, int color) {}

    private Scene2D(Builder builder) {
        shapes = List.copyOf(builder.shapes);
        captions = List.copyOf(builder.captions);
        legend = List.copyOf(builder.legend);
        frame = builder.frame == null ? builder.bounds : builder.frame;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Collects a scene. */
    public static final class Builder {
        private final List<Consumer<Raster>> shapes = new ArrayList<>();
        private final List<Caption> captions = new ArrayList<>();
        private final List<LegendEntry> legend = new ArrayList<>();
        private Bounds bounds = Bounds.EMPTY;
        private Bounds frame;

        private Builder() {}

        /** Adds separate lines, four numbers each. */
        public Builder segments(float[] xyxy, Pen pen) {
            return stroke(Coordinates.of(xyxy), Topology.SEGMENTS, pen);
        }

        public Builder segments(double[] xyxy, Pen pen) {
            return stroke(Coordinates.of(xyxy), Topology.SEGMENTS, pen);
        }

        public Builder polyline(float[] xy, boolean closed, Pen pen) {
            return stroke(Coordinates.of(xy), closed ? Topology.CLOSED : Topology.OPEN, pen);
        }

        public Builder polyline(double[] xy, boolean closed, Pen pen) {
            return stroke(Coordinates.of(xy), closed ? Topology.CLOSED : Topology.OPEN, pen);
        }

        /** Fills implicitly closed rings by the even-odd rule. */
        public Builder fill(List<double[]> rings, int color, double opacity) {
            List<Coordinates> all = rings.stream().map(Coordinates::of).toList();
            all.forEach(this::include);
            shapes.add(raster -> raster.fill(all, Palette.resolve(color), opacity));
            return this;
        }

        /** Adds discs of a diameter in points. */
        public Builder markers(double[] xy, int color, double diameter) {
            Coordinates points = include(Coordinates.of(xy));
            shapes.add(raster -> {
                for (int i = 0; i < points.size(); i++) {
                    raster.disc(
                            raster.mapping.screenX(points.x(i)),
                            raster.mapping.screenY(points.y(i)),
                            diameter * raster.density / 2,
                            Palette.resolve(color));
                }
            });
            return this;
        }

        /** Covers a box with cells, row by row from the lowest Y. A NaN cell is clear. */
        public Builder heatMap(float[] values, int columns, Bounds box, ColorScale scale, double opacity) {
            return cells(
                    columns,
                    values.length / columns,
                    box,
                    cell -> Float.isNaN(values[cell]) ? -1 : scale.color(values[cell]),
                    opacity);
        }

        /** Like {@link #heatMap}, with any colour for each cell's index. A negative colour is clear. */
        public Builder cells(int columns, int rows, Bounds box, IntUnaryOperator colorOfCell, double opacity) {
            bounds = bounds.union(box);
            shapes.add(raster -> {
                for (int y = 0; y < raster.height; y++) {
                    double row = (raster.mapping.worldY(y + 0.5) - box.minY()) / box.sizeY() * rows;
                    for (int x = 0; row >= 0 && row < rows && x < raster.width; x++) {
                        double column = (raster.mapping.worldX(x + 0.5) - box.minX()) / box.sizeX() * columns;
                        int color = column >= 0 && column < columns
                                ? colorOfCell.applyAsInt((int) row * columns + (int) column)
                                : -1;
                        if (color >= 0) {
                            raster.blend(y * raster.width + x, Palette.resolve(color), opacity);
                        }
                    }
                }
            });
            return this;
        }

        /** Adds text centred above a point, over all shapes. */
        public Builder text(double x, double y, String text, int color) {
            captions.add(new Caption(x, y, text, color));
            return this;
        }

        /** Adds all of another scene, so that a fixed background need not be built again. */
        public Builder add(Scene2D other) {
            shapes.addAll(other.shapes);
            captions.addAll(other.captions);
            legend.addAll(other.legend);
            bounds = bounds.union(other.frame);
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

        /** Sets the box that Fit shows, in place of the box around all shapes. Z is ignored. */
        public Builder frame(Bounds box) {
            frame = box;
            return this;
        }

        public Scene2D build() {
            return new Scene2D(this);
        }

        private Builder stroke(Coordinates points, Topology topology, Pen pen) {
            shapes.add(new Stroke(include(points), topology, pen));
            return this;
        }

        private Coordinates include(Coordinates points) {
            bounds = bounds.union(points.bounds());
            return points;
        }
    }
}
