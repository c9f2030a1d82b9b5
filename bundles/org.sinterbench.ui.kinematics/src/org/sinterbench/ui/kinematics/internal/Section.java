package org.sinterbench.ui.kinematics.internal;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.kinematics.Limit;
import org.sinterbench.kinematics.Pose;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.Reach;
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

    Scene2D draw(Progress progress) {
        Bounds around = Mechanism.surroundings(sweep.printer());
        Bounds box = new Bounds(
                around.minX(),
                level ? around.minY() : around.minZ(),
                0,
                around.maxX(),
                level ? around.maxY() : around.maxZ(),
                0);
        Function<Triple, Optional<Violation>> violation = violations();
        ColorScale scale = ColorMap.SEQUENTIAL.over(0, 1);
        Set<Limit> met = EnumSet.noneOf(Limit.class);
        int[] colors = new int[CELLS * CELLS];
        for (int cell = 0; cell < colors.length; cell++) {
            progress.checkCancelled();
            double x = box.minX() + (cell % CELLS + 0.5) / CELLS * box.sizeX();
            double other = box.minY() + (cell / CELLS + 0.5) / CELLS * box.sizeY();
            Triple point = point(x, other);
            Optional<Limit> limit = violation.apply(point).map(Violation::limit);
            if (byConditioning) {
                colors[cell] = limit.isPresent() ? OUTSIDE : scale.color(conditioning(point));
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
        met.forEach(limit -> scene.legend(capitalised(limit.label()), color(limit)));
        return scene.build();
    }

    /** Says why a point of the picture is out of reach, or how stiff the machine is there. */
    String describe(double x, double other) {
        Triple point = point(x, other);
        return violations()
                .apply(point)
                .map(violation -> capitalised(violation.describe()))
                .orElseGet(() -> "Reachable, conditioning " + Numbers.format(conditioning(point), 3));
    }

    /** The position that a point of the picture stands for. */
    Triple point(double x, double other) {
        return level ? new Triple(x, other, at) : new Triple(x, at, other);
    }

    /**
     * Finds the limit to show at a position. Of several it is the first kind in {@link Limit} and not that of the first
     * chain, so that a symmetric machine has a symmetric picture.
     */
    private Function<Triple, Optional<Violation>> violations() {
        Printer printer = sweep.printer();
        Space space = Space.ofPlatform(printer, sweep.fromTilt(), sweep.toTilt());
        List<Reach> ends = endTilts().mapToObj(printer::reach).toList();
        return point -> space.violation(point).map(any -> ends.stream()
                .flatMap(reach -> reach.violations(point).stream())
                .min(Comparator.comparing(Violation::limit))
                .orElse(any));
    }

    private double conditioning(Triple point) {
        return endTilts()
                .map(tilt -> sweep.printer().inverse(new Pose(point, tilt, 0)).conditioning())
                .min()
                .orElseThrow();
    }

    private DoubleStream endTilts() {
        return DoubleStream.of(sweep.fromTilt(), sweep.toTilt()).distinct();
    }

    private static int color(Limit limit) {
        return switch (limit) {
            case TRAVEL -> Palette.ORANGE;
            case RAIL_ANGLE -> Palette.PURPLE;
            case LATERAL_ANGLE -> Palette.GREEN;
            case PLATFORM_ANGLE -> Palette.YELLOW;
            case SINGULARITY, TILT -> Palette.RED;
            case LINK_LENGTH -> Palette.GREY;
            case TABLE -> Palette.mix(Palette.GREY, 0x000000, 0.5);
        };
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
