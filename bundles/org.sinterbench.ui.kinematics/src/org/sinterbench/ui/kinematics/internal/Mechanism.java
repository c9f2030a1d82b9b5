package org.sinterbench.ui.kinematics.internal;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.array.IntList;
import org.sinterbench.kinematics.Chain;
import org.sinterbench.kinematics.Pose;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.PrinterSettings;
import org.sinterbench.kinematics.Triple;
import org.sinterbench.kinematics.Violation;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Scene3D;
import org.sinterbench.ui.canvas.Solid;

/** Draws a printer at a pose from scaled copies of one cylinder. Sizes are shares of the longest link's length. */
final class Mechanism {
    private static final int SIDES = 32;
    private static final Mesh CYLINDER = cylinder();
    private static final double RAIL = 0.012;
    private static final double ROD = 0.006;
    private static final double CARRIAGE = 0.03;
    private static final double HALF_PARALLELOGRAM = 0.035;
    /** The surroundings are this many times as high as the centre pose, which is about halfway up the workspace. */
    private static final double HEIGHT_IN_CENTRES = 2.4;

    private final Scene3D.Builder scene;
    private final Printer printer;
    private final double size;

    Mechanism(Scene3D.Builder scene, Printer printer) {
        this.scene = scene;
        this.printer = printer;
        size = printer.chains().stream().mapToDouble(Chain::link).max().orElseThrow();
    }

    /** The box around the rails and the table. */
    static Bounds bounds(Printer printer) {
        return Stream.concat(
                        Stream.of(printer.table()),
                        printer.chains().stream()
                                .flatMap(chain ->
                                        Stream.of(onRail(chain, chain.minTravel()), onRail(chain, chain.maxTravel()))))
                .map(point -> new Bounds(point.x(), point.y(), point.z(), point.x(), point.y(), point.z()))
                .reduce(Bounds.EMPTY, Bounds::union);
    }

    /**
     * A box with the workspace well inside it. The search box is far higher, since it allows links that point upwards.
     */
    static Bounds surroundings(Printer printer) {
        Bounds search = printer.searchBox();
        double height = HEIGHT_IN_CENTRES * (printer.center().position().z() - search.minZ());
        return new Bounds(
                search.minX(),
                search.minY(),
                search.minZ(),
                search.maxX(),
                search.maxY(),
                Math.min(search.maxZ(), search.minZ() + height));
    }

    /** From the part's frame to the machine's. */
    static Matrix4d onTable(Printer printer, Pose pose) {
        return new Matrix4d()
                .translation(
                        printer.table().x(),
                        printer.table().y(),
                        printer.table().z())
                .rotateZ(Math.toRadians(pose.table()));
    }

    /** A chain that breaks a limit is red, and one whose link is too short has no link. */
    void draw(Pose pose) {
        Triple centre = printer.inMachine(pose);
        Set<Integer> faulty =
                printer.violations(pose).stream().map(Violation::chain).collect(Collectors.toSet());
        double[] carriages = printer.inverse(pose).carriages();
        for (int i = 0; i < carriages.length; i++) {
            Chain chain = printer.chains().get(i);
            Triple joint = centre.plus(chain.platformJoint().tilted(pose.tilt()));
            rod(onRail(chain, chain.minTravel()), onRail(chain, chain.maxTravel()), RAIL * size, Palette.GREY);
            rod(centre, joint, RAIL * size, faulty.contains(0) ? Palette.RED : Palette.STEEL);
            if (!Double.isNaN(carriages[i])) {
                drawChain(
                        chain,
                        carriages[i],
                        joint,
                        Palette.series(i),
                        faulty.contains(i + 1) ? Palette.RED : Palette.STEEL);
            }
            scene.legend((i == 0 ? "Chain " : "") + (i + 1), Palette.series(i));
        }
        Triple nozzle = printer.nozzle(pose.tilt());
        rod(centre, centre.plus(nozzle.times(0.7)), 2 * RAIL * size, faulty.contains(0) ? Palette.RED : Palette.YELLOW);
        rod(centre, centre.plus(nozzle), ROD * size, Palette.YELLOW);
        double radius = printer.values().get(PrinterSettings.TABLE_RADIUS);
        rod(
                printer.table().minus(new Triple(0, 0, 2 * RAIL * size)),
                printer.table().minus(new Triple(0, 0, size / 1000)),
                radius,
                Palette.STEEL);
        rod(
                printer.table().plus(new Triple(0.8 * radius, 0, 0).turned(pose.table())),
                printer.table().plus(new Triple(radius, 0, 0).turned(pose.table())),
                ROD * size,
                Palette.RED);
    }

    private void drawChain(Chain chain, double carriage, Triple joint, int carriageColor, int linkColor) {
        Triple top = onRail(chain, carriage);
        Triple bottom = joint.minus(chain.railDirection().times(chain.connector()));
        Triple half = chain.hinge(printer.table()).times(HALF_PARALLELOGRAM * size);
        rod(
                onRail(chain, carriage - CARRIAGE * size),
                onRail(chain, carriage + CARRIAGE * size),
                CARRIAGE * size,
                carriageColor);
        rod(top.plus(half), bottom.plus(half), ROD * size, linkColor);
        rod(top.minus(half), bottom.minus(half), ROD * size, linkColor);
        rod(top.minus(half), top.plus(half), ROD * size, carriageColor);
        rod(bottom.minus(half), bottom.plus(half), ROD * size, carriageColor);
        rod(bottom, joint, RAIL * size, carriageColor);
    }

    private void rod(Triple from, Triple to, double radius, int color) {
        Triple way = to.minus(from);
        if (way.length() > 0) {
            Quaterniond turn = new Quaterniond().rotationTo(0, 0, 1, way.x(), way.y(), way.z());
            scene.add(Solid.of(CYLINDER)
                    .color(color)
                    .at(new Matrix4d()
                            .translation(from.x(), from.y(), from.z())
                            .rotate(turn)
                            .scale(radius, radius, way.length())));
        }
    }

    private static Triple onRail(Chain chain, double position) {
        return chain.railStart().plus(chain.railDirection().times(position));
    }

    /** Of radius 1, from Z = 0 to 1. */
    private static Mesh cylinder() {
        FloatList coordinates = new FloatList();
        IntList corners = new IntList();
        for (int side = 0; side < SIDES; side++) {
            Triple rim = new Triple(1, 0, 0).turned(360.0 * side / SIDES);
            coordinates.add((float) rim.x(), (float) rim.y(), 0);
            coordinates.add((float) rim.x(), (float) rim.y(), 1);
            int here = 2 * side;
            int next = 2 * ((side + 1) % SIDES);
            corners.add(here, next, next + 1);
            corners.add(here, next + 1, here + 1);
            if (here != 0 && next != 0) {
                corners.add(0, next, here);
                corners.add(1, here + 1, next + 1);
            }
        }
        return new Mesh(coordinates.toArray(), corners.toArray());
    }
}
