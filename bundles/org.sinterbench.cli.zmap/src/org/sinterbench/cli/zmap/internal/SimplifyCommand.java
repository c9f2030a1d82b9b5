package org.sinterbench.cli.zmap.internal;

import java.nio.file.Path;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.Progress;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.zmap.Errors;
import org.sinterbench.zmap.GridFiles;
import org.sinterbench.zmap.HeightGrid;
import org.sinterbench.zmap.Simplification;
import org.sinterbench.zmap.SimplifySettings;
import org.sinterbench.zmap.SurfaceFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code simplify} command. */
@Command(
        footerHeading = CliCommand.EXAMPLES,
        footer = {
            "  sinterbench simplify mould.xyz -o mould.stl --tolerance 0.05",
            "  sinterbench simplify mould.xyz -o mould.raw --tolerance 0.05 --method svd --tool 6",
            "  sinterbench simplify terrain.png -o relief.stl --tolerance 0.02 --pitch 0.2 --z-scale 0.01 --solid"
        })
public final class SimplifyCommand extends CliCommand {
    @Parameters(
            paramLabel = "GRID",
            description = "x y z points, a matrix of heights, an ESRI or Surfer ASCII grid, a grey PNG, or a "
                    + "mesh to sample from above.")
    Path input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "An .stl, .raw or .xyz file.")
    Path output;

    @Option(
            names = "--tolerance",
            required = true,
            paramLabel = "T",
            description = "How far the result may lie from a point, in Z.")
    String tolerance;

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "adaptive (the default) guarantees the tolerance; svd gives a regular grid.")
    String method;

    @Option(
            names = "--step",
            paramLabel = "S",
            description = "svd: the new spacing (suggested from the cutter and the radii).")
    String step;

    @Option(names = "--tool", paramLabel = "DIAMETER", description = "svd: the ball cutter (6 mm).")
    String tool;

    @Option(names = "--convex-radius", paramLabel = "R", description = "svd: the tightest convex radius (estimated).")
    String convexRadius;

    @Option(names = "--concave-radius", paramLabel = "R", description = "svd: the tightest concave radius (estimated).")
    String concaveRadius;

    @Option(
            names = "--inner-tolerance",
            paramLabel = "T",
            description = "svd: for the step on convex ground (the tolerance).")
    String innerTolerance;

    @Option(
            names = "--outer-tolerance",
            paramLabel = "T",
            description = "svd: for the step on concave ground (the tolerance).")
    String outerTolerance;

    @Option(names = "--rank", paramLabel = "K", description = "svd: how many singular triplets (by the tolerance).")
    String rank;

    @Option(names = "--diagonal", paramLabel = "D", description = "svd: center (the default), right or left.")
    String diagonal;

    @Option(
            names = "--pitch",
            paramLabel = "P",
            description = "The spacing of an image or matrix, or for sampling a mesh (1 mm).")
    String pitch;

    @Option(names = "--z-scale", paramLabel = "K", description = "Multiplies every height or grey level (1).")
    String zScale;

    @Option(
            names = "--layout",
            paramLabel = "L",
            description = "points, matrix or headings (a matrix with X above and Y beside it), where a text "
                    + "file leaves doubt.")
    String layout;

    @Option(names = "--solid", description = "Close the STL with walls and a floor.")
    boolean solid;

    @Option(
            names = "--base",
            paramLabel = "B",
            description = "The solid's thickness under the lowest point (2 mm). Implies --solid.")
    String base;

    @Override
    protected void run(Report report, Progress progress) {
        Values settings = settings();
        SurfaceFiles.requireFormat(output);
        AtomicFile.requireOtherThan(input, output);
        if (settings.get(SimplifySettings.METHOD) == SimplifySettings.Method.ADAPTIVE) {
            SimplifySettings.SVD.parameters().stream().filter(settings::isSet).forEach(unused -> report.warnings()
                    .add("--" + unused.key() + " applies only to --method svd."));
        }
        HeightGrid grid = GridFiles.read(input, settings, report.warnings(), progress);
        Simplification result = Simplification.of(grid, settings, report.warnings(), progress);
        if (solid || base != null) {
            SurfaceFiles.writeSolid(result, settings.get(SimplifySettings.BASE), output, report.warnings());
        } else {
            SurfaceFiles.write(result, output, report.warnings(), progress);
        }
        Errors errors = result.errors();
        report.json()
                .put("inputPoints", grid.pointCount())
                .put("points", result.surface().pointCount())
                .put("triangles", result.surface().triangleCount())
                .put("maxError", errors.max())
                .put("meanError", errors.mean())
                .put("withinTolerance", errors.withinTolerance())
                .put("reduction", result.reduction());
        report.row(
                "Grid",
                grid.x().count() + " x " + grid.y().count() + " = " + Numbers.counted(grid.pointCount(), "point"));
        report.row(
                "Result",
                Numbers.counted(result.surface().pointCount(), "point") + " ("
                        + Numbers.format(100 * Math.abs(result.reduction()), 1)
                        + (result.reduction() < 0 ? "% more), " : "% fewer), ")
                        + Numbers.counted(result.surface().triangleCount(), "triangle"));
        report.row(
                "Error",
                "at most " + mm(errors.max()) + ", mean " + mm(errors.mean()) + "; "
                        + Numbers.format(Math.floor(1e4 * errors.withinTolerance()) / 100, 2)
                        + "% within the tolerance");
        result.svd().ifPresent(svd -> report(svd, report));
        report.row("Wrote", output.toString());
    }

    private static void report(Simplification.Svd svd, Report report) {
        report.json().put("rank", svd.rank()).put("step", svd.step()).put("storedNumbers", svd.storedNumbers());
        report.row("Rank", svd.rank() + ", which stores " + Numbers.counted(svd.storedNumbers(), "number"));
        report.row(
                "Step",
                mm(svd.step())
                        + svd.advice()
                                .map(advice -> ", suggested for the tightest radii: convex "
                                        + radius(advice.convexRadius()) + ", concave " + radius(advice.concaveRadius()))
                                .orElse(""));
        svd.advice().ifPresent(advice -> report.json()
                .put("convexRadius", advice.convexRadius())
                .put("concaveRadius", advice.concaveRadius()));
    }

    private Values settings() {
        return Values.DEFAULTS
                .withTyped(SimplifySettings.TOLERANCE, tolerance)
                .withTyped(SimplifySettings.METHOD, method)
                .withTyped(SimplifySettings.STEP, step)
                .withTyped(SimplifySettings.TOOL, tool)
                .withTyped(SimplifySettings.CONVEX_RADIUS, convexRadius)
                .withTyped(SimplifySettings.CONCAVE_RADIUS, concaveRadius)
                .withTyped(SimplifySettings.INNER_TOLERANCE, innerTolerance)
                .withTyped(SimplifySettings.OUTER_TOLERANCE, outerTolerance)
                .withTyped(SimplifySettings.RANK, rank)
                .withTyped(SimplifySettings.DIAGONAL, diagonal)
                .withTyped(SimplifySettings.PITCH, pitch)
                .withTyped(SimplifySettings.Z_SCALE, zScale)
                .withTyped(SimplifySettings.LAYOUT, layout)
                .withTyped(SimplifySettings.BASE, base);
    }

    private static String mm(double length) {
        return Numbers.significant(length, 4) + " mm";
    }

    private static String radius(double radius) {
        return Double.isFinite(radius) ? mm(radius) : "none";
    }
}
