package org.sinterbench.ui.kinematics.internal;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.sinterbench.core.Progress;
import org.sinterbench.kinematics.Limit;
import org.sinterbench.kinematics.Pose;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.Triple;
import org.sinterbench.kinematics.Violation;
import org.sinterbench.kinematics.workspace.Space;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.ui.canvas.ColorMap;
import org.sinterbench.ui.canvas.ColorScale;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Scene2D;

/**
 * A flat cut through the workspace, in the machine's frame: level at a Z, or upright at a Y.
 *
 * @param byConditioning whether the inside is coloured by conditioning, instead of the outside by the limit that it
 *     breaks
 */
record Section(PrinterEditor.Sweep sweep, boolean level, double at, boolean byConditioning) {
    private static final int CELLS = 160;
    private static final int OUTSIDE = -1;

    /** The share of the cells' colour that is left in the pale fields of the limits. */
    private static final double PALE = 0.55;
    /** An upright section is this many times as high as the centre pose, which is about halfway up the workspace. */
    private static final double HEIGHT_IN_CENTRES = 2.4;

    Scene2D draw(Progress progress) {
        Printer printer = sweep.printer();
        Bounds search = printer.searchBox();
        // The search box is far too high, since it allows links that point upwards.
        double top = Math.min(
                search.maxZ(),
                search.minZ() + HEIGHT_IN_CENTRES * (printer.center().position().z() - search.minZ()));
        Bounds box = new Bounds(
                search.minX(), level ? search.minY() : search.minZ(), 0, search.maxX(), level ? search.maxY() : top, 0);
        Space space = space();
        ColorScale scale = ColorMap.SEQUENTIAL.over(0, 1);
        Set<Limit> met = EnumSet.noneOf(Limit.class);
        int[] colors = new int[CELLS * CELLS];
        for (int cell = 0; cell < colors.length; cell++) {
            progress.checkCancelled();
            double x = box.minX() + (cell % CELLS + 0.5) / CELLS * box.sizeX();
            double other = box.minY() + (cell / CELLS + 0.5) / CELLS * box.sizeY();
            Triple point = point(x, other);
            Optional<Limit> limit = space.violation(point).map(Violation::limit);
            if (byConditioning) {
                colors[cell] = limit.isPresent()
                        ? OUTSIDE
                        : scale.color(
                                Math.min(conditioning(point, sweep.fromTilt()), conditioning(point, sweep.toTilt())));
            } else {
                limit.ifPresent(met::add);
                colors[cell] = limit.map(Section::color).orElse(Palette.SKY);
            }
        }
        Scene2D.Builder scene =
                Scene2D.builder().cells(CELLS, CELLS, box, cell -> colors[cell], byConditioning ? 1 : PALE);
        if (byConditioning) {
            return scene.legend("Conditioning", scale).build();
        }
        scene.legend("Reachable", Palette.SKY);
        met.forEach(limit -> scene.legend(limit.label(), color(limit)));
        return scene.build();
    }

    Space space() {
        return Space.ofPlatform(sweep.printer(), sweep.fromTilt(), sweep.toTilt());
    }

    /** The position that a point of the picture stands for. */
    Triple point(double x, double other) {
        return level ? new Triple(x, other, at) : new Triple(x, at, other);
    }

    private static int color(Limit limit) {
        return switch (limit) {
            case TRAVEL -> Palette.ORANGE;
            case RAIL_ANGLE -> Palette.PURPLE;
            case LATERAL_ANGLE -> Palette.GREEN;
            case PLATFORM_ANGLE -> Palette.YELLOW;
            case SINGULARITY -> Palette.RED;
            case LINK_LENGTH, TILT, TABLE -> Palette.GREY;
        };
    }

    private double conditioning(Triple point, double tilt) {
        return sweep.printer().inverse(new Pose(point, tilt, 0)).conditioning();
    }
}
