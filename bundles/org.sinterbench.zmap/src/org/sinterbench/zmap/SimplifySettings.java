package org.sinterbench.zmap;

import java.util.List;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;

/** The declarations of how a grid is read, simplified and written. */
public final class SimplifySettings {
    /** How points are chosen. */
    public enum Method {
        ADAPTIVE,
        SVD
    }

    /** Which diagonal divides the cells of the SVD method: the one towards the part's centre, or always the same. */
    public enum Diagonal {
        CENTER,
        RIGHT,
        LEFT
    }

    /** What the rows of a text file hold. */
    public enum Layout {
        DETECT,
        POINTS,
        MATRIX,
        /** A matrix whose first row and column give X and Y. */
        HEADINGS
    }

    public static final Parameter.Choice<Method> METHOD = Parameter.Choice.of(
            "method",
            "Method",
            Method.ADAPTIVE,
            "Adaptive keeps every point within the tolerance. SVD gives a regular grid, with no such promise.");
    public static final Parameter.Decimal TOLERANCE = new Parameter.Decimal(
            "tolerance", "Tolerance", Unit.MM, 1e-12, 1e9, 0.05, "How far the result may lie from a point, in Z.");

    public static final Parameter.Decimal STEP =
            length("step", "Step (0: auto)", 0, "The spacing of the new grid; 0 takes the suggested step.");
    public static final Parameter.Decimal TOOL = length("tool", "Ball cutter", 6, "The cutter's diameter.");
    public static final Parameter.Decimal CONVEX_RADIUS = length(
            "convex-radius", "Convex radius (0: auto)", 0, "The tightest convex radius; 0 estimates it from the grid.");
    public static final Parameter.Decimal CONCAVE_RADIUS = length(
            "concave-radius",
            "Concave radius (0: auto)",
            0,
            "The tightest concave radius; 0 estimates it from the grid.");
    public static final Parameter.Decimal INNER_TOLERANCE = length(
            "inner-tolerance",
            "Inner tolerance (0: auto)",
            0,
            "How far a step may cut into convex ground; 0 takes the tolerance.");
    public static final Parameter.Decimal OUTER_TOLERANCE = length(
            "outer-tolerance",
            "Outer tolerance (0: auto)",
            0,
            "How much a step may leave on concave ground; 0 takes the tolerance.");
    public static final Parameter.Whole RANK = new Parameter.Whole(
            "rank",
            "Rank (0: auto)",
            Unit.NONE,
            0,
            TruncatedSvd.MAX_RANK,
            0,
            "How many singular triplets to keep; 0 lets the tolerance decide.");
    public static final Parameter.Choice<Diagonal> DIAGONAL = Parameter.Choice.of(
            "diagonal",
            "Diagonal",
            Diagonal.CENTER,
            "Divides each cell towards the centre, or rising to the right or the left.");

    public static final Parameter.Decimal PITCH = new Parameter.Decimal(
            "pitch",
            "Pitch",
            Unit.MM,
            1e-9,
            1e6,
            1.0,
            "The spacing of an image or a matrix, or at which a mesh is sampled.");
    public static final Parameter.Decimal Z_SCALE = new Parameter.Decimal(
            "z-scale", "Z scale", Unit.NONE, -1e12, 1e12, 1.0, "Multiplies every height, or grey level.");
    public static final Parameter.Choice<Layout> LAYOUT = Parameter.Choice.of(
            "layout",
            "Text layout",
            Layout.DETECT,
            "Whether a text file's rows are x y z points, a matrix of heights, or one with X and Y as headings.");

    public static final Parameter.Decimal BASE = new Parameter.Decimal(
            "base",
            "Base of a solid",
            Unit.MM,
            0.001,
            1e6,
            2.0,
            "The thickness under the lowest point, when the result is closed into a solid.");

    public static final ParameterGroup READING = ParameterGroup.of("Reading", PITCH, Z_SCALE, LAYOUT);
    public static final ParameterGroup SVD = ParameterGroup.of(
            "SVD method", STEP, TOOL, CONVEX_RADIUS, CONCAVE_RADIUS, INNER_TOLERANCE, OUTER_TOLERANCE, RANK, DIAGONAL);
    public static final List<ParameterGroup> GROUPS =
            List.of(ParameterGroup.of("Simplify", METHOD, TOLERANCE), SVD, READING, ParameterGroup.of("Export", BASE));

    private SimplifySettings() {}

    private static Parameter.Decimal length(String key, String label, double defaultValue, String help) {
        return new Parameter.Decimal(key, label, Unit.MM, 0, 1e9, defaultValue, help);
    }
}
