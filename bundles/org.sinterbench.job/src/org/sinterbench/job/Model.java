package org.sinterbench.job;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.sinterbench.core.Progress;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.LengthUnit;
import org.sinterbench.mesh.repair.Repair;

/** A part's geometry as it was read. Copies of a part share one model, which compares by identity. Thread-safe. */
public final class Model {
    private final Mesh mesh;
    private final boolean fromSlices;
    private final boolean unitKnown;
    private final Map<Orientation, Bounds> turnedBounds = new ConcurrentHashMap<>();

    private Mended mended;

    /** A model that is fit to slice, and what was done to get it. */
    public record Mended(Model model, Repair repair) {}

    private Model(Mesh mesh, boolean fromSlices, boolean unitKnown) {
        this.unitKnown = unitKnown;
        this.mesh = mesh;
        this.fromSlices = fromSlices;
    }

    public static Model of(Mesh mesh) {
        return new Model(mesh, false, true);
    }

    /** A model from a format that states no unit, and is taken to be in mm. */
    public static Model ofUnknownUnit(Mesh mesh) {
        return new Model(mesh, false, false);
    }

    /**
     * A model made of saved slices: each contour is a wall one layer high, with no floors or roofs. Cutting it gives
     * the contours back. It is never repaired, and can be turned about Z only.
     */
    public static Model ofWalls(Mesh walls) {
        return new Model(walls, true, true);
    }

    public Mesh mesh() {
        return mesh;
    }

    public boolean isFromSlices() {
        return fromSlices;
    }

    /** The unit that the model's size suggests, if its own is unknown and the millimetre is unlikely. */
    public Optional<LengthUnit> suspectedUnit() {
        return unitKnown ? Optional.empty() : LengthUnit.suspect(mesh.bounds());
    }

    /** The model in mm, given the unit that it is drawn in. */
    public Model convertedFrom(LengthUnit unit) {
        return new Model(unit.toMillimeters(mesh), fromSlices, true);
    }

    /** The same kind of model with a changed mesh in the same coordinates, or this one if the mesh is its own. */
    public Model withMesh(Mesh changed) {
        return changed == mesh ? this : new Model(changed, fromSlices, unitKnown);
    }

    /** Repairs the model for slicing, once. One that needs no repair, or is made of slices, stands for itself. */
    public synchronized Mended mended(Progress progress) {
        if (mended == null) {
            Repair repair = fromSlices ? new Repair(mesh, List.of(), true) : Repair.forSlicing(mesh, progress);
            mended = new Mended(withMesh(repair.mesh()), repair);
        }
        return mended;
    }

    /** The box around the oriented model once it stands on Z = 0 with its footprint centred on the origin. */
    public Bounds bounds(Orientation orientation) {
        Bounds turned = turned(orientation);
        return turned.moved(-turned.centerX(), -turned.centerY(), -turned.minZ());
    }

    /** Returns the mesh in the place that {@link #bounds} gives. */
    public Mesh posed(Orientation orientation) {
        return posedOver(this, orientation);
    }

    /**
     * Returns the mesh standing on Z = 0, at the X and Y of a model in the same coordinates.
     */
    public Mesh posedOver(Model other, Orientation orientation) {
        Matrix4d pose = other.pose(orientation).m32(pose(orientation).m32());
        float[] source = mesh.coordinates();
        float[] posed = new float[source.length];
        Vector3d point = new Vector3d();
        for (int i = 0; i < source.length; i += 3) {
            pose.transformPosition(source[i], source[i + 1], source[i + 2], point);
            posed[i] = (float) point.x;
            posed[i + 1] = (float) point.y;
            posed[i + 2] = (float) Math.max(0, point.z);
        }
        return new Mesh(posed, mesh.corners());
    }

    /** The transform from the file's frame to the place that {@link #bounds} gives. */
    public Matrix4d pose(Orientation orientation) {
        Bounds turned = turned(orientation);
        return new Matrix4d(orientation.matrix()).setTranslation(-turned.centerX(), -turned.centerY(), -turned.minZ());
    }

    private Bounds turned(Orientation orientation) {
        return orientation.equals(Orientation.AS_DRAWN)
                ? mesh.bounds()
                : turnedBounds.computeIfAbsent(orientation, this::measure);
    }

    private Bounds measure(Orientation orientation) {
        Matrix3d matrix = orientation.matrix();
        float[] source = mesh.coordinates();
        Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);
        Vector3d point = new Vector3d();
        for (int i = 0; i < source.length; i += 3) {
            matrix.transform(source[i], source[i + 1], source[i + 2], point);
            low.min(point);
            high.max(point);
        }
        return new Bounds(low.x, low.y, low.z, high.x, high.y, high.z);
    }
}
