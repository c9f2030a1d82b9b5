package org.sinterbench.ui.canvas;

import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;

/** A mesh as a 3D scene shows it. Immutable. Its arrays go to the graphics card once, however often they are used. */
public final class Solid {
    final Mesh mesh;
    Object id;
    Matrix4dc matrix = new Matrix4d();
    int color = Palette.STEEL;
    double opacity = 1;
    int[] triangleColors;
    float[] scalars;
    ColorScale scale;
    boolean twoSided;
    boolean clipped = true;

    private Solid(Mesh mesh) {
        this.mesh = mesh;
    }

    public static Solid of(Mesh mesh) {
        return new Solid(mesh);
    }

    /** Names the solid in a {@link Pick}. One with no id cannot be clicked or dragged. */
    public Solid id(Object key) {
        return with(solid -> solid.id = key);
    }

    /** Places the mesh in the world. */
    public Solid at(Matrix4dc placement) {
        return with(solid -> solid.matrix = new Matrix4d(placement));
    }

    public Solid color(int rgb) {
        return with(solid -> solid.color = rgb);
    }

    public Solid opacity(double fraction) {
        return with(solid -> solid.opacity = fraction);
    }

    /** Colours each triangle, on both sides. An entry of 0 leaves the solid's own colour. */
    public Solid triangleColors(int[] colors) {
        if (colors.length != mesh.triangleCount()) {
            throw new IllegalArgumentException("one colour is needed for each triangle");
        }
        return with(solid -> solid.triangleColors = colors);
    }

    /** Colours the surface by a value at each vertex. */
    public Solid scalars(float[] values, ColorScale colorScale) {
        if (values.length != mesh.vertexCount()) {
            throw new IllegalArgumentException("one value is needed for each vertex");
        }
        return with(solid -> {
            solid.scalars = values;
            solid.scale = colorScale;
        });
    }

    /** Draws back faces like front faces, for an open surface. Otherwise they have a warning colour. */
    public Solid twoSided() {
        return with(solid -> solid.twoSided = true);
    }

    /** Exempts the solid from the scene's section. */
    public Solid unclipped() {
        return with(solid -> solid.clipped = false);
    }

    Bounds bounds() {
        return placed(mesh.bounds(), matrix);
    }

    static Bounds placed(Bounds box, Matrix4dc placement) {
        if (box.isEmpty()) {
            return box;
        }
        Vector3d low = new Vector3d();
        Vector3d high = new Vector3d();
        placement.transformAab(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ(), low, high);
        return new Bounds(low.x, low.y, low.z, high.x, high.y, high.z);
    }

    private Solid with(Consumer<Solid> change) {
        Solid solid = new Solid(mesh);
        solid.id = id;
        solid.matrix = matrix;
        solid.color = color;
        solid.opacity = opacity;
        solid.triangleColors = triangleColors;
        solid.scalars = scalars;
        solid.scale = scale;
        solid.twoSided = twoSided;
        solid.clipped = clipped;
        change.accept(solid);
        return solid;
    }
}
