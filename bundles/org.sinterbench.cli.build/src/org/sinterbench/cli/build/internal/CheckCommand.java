package org.sinterbench.cli.build.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.Progress;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.repair.Defect;
import org.sinterbench.mesh.repair.MeshCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code check} command. */
@Command(
        description = "Watertight means that every edge has exactly two facets once near-equal vertices are welded. "
                + "Exits with 1 unless the mesh is watertight, faces outward and has no duplicate facets. "
                + "Facets that cut through each other are not looked for.",
        footerHeading = CliCommand.EXAMPLES,
        footer = {"  sinterbench check bracket.stl", "  sinterbench check inches.obj --units in --json"})
public final class CheckCommand extends CliCommand {
    /** How many defects of each kind are listed for people, and for scripts. */
    private static final int MOST_PRINTED = 3;

    private static final int MOST_IN_JSON = 100;

    @Parameters(paramLabel = "MESH", description = "An STL, 3MF or OBJ file.")
    Path input;

    @Mixin
    UnitOption units = new UnitOption();

    @Override
    protected void run(Report report, Progress progress) {
        MeshCheck check = MeshCheck.of(units.read(input, report.warnings(), progress), progress);
        report.json().putAll(json(check));
        rows(report, check);
        report.row("Defects", check.describe());
        check.largest(MOST_PRINTED).forEach(defect -> report.row("", defect.describe()));
        if (!check.isSound()) {
            report.markFailed();
        }
    }

    static Json json(MeshCheck check) {
        Bounds box = check.mesh().bounds();
        List<Json> defects = new ArrayList<>();
        for (Defect defect : check.largest(MOST_IN_JSON)) {
            Bounds place = defect.bounds();
            defects.add(new Json()
                    .put("kind", defect.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .put("at", new double[] {place.centerX(), place.centerY(), place.centerZ()})
                    .put("description", defect.describe()));
        }
        return new Json()
                .put("triangles", check.mesh().triangleCount())
                .put("shells", check.shells())
                .put("watertight", check.isWatertight())
                .put("sound", check.isSound())
                .put("holes", check.count(Defect.Kind.HOLE))
                .put("boundaryEdges", check.boundaryEdges())
                .put("nonManifoldEdges", check.count(Defect.Kind.NON_MANIFOLD))
                .put("flippedTriangles", check.flippedTriangles())
                .put("insideOutShells", check.count(Defect.Kind.INSIDE_OUT))
                .put("degenerateTriangles", check.count(Defect.Kind.DEGENERATE))
                .put("duplicateTriangles", check.count(Defect.Kind.DUPLICATE))
                .put("crackedEdges", check.count(Defect.Kind.CRACK))
                .put("volume", check.volume())
                .put("size", new double[] {box.sizeX(), box.sizeY(), box.sizeZ()})
                .putChildren("defects", defects);
    }

    /** Prints the main figures, in a column for each check. */
    static void rows(Report report, MeshCheck... checks) {
        row(report, "Triangles", checks, check -> Numbers.grouped(check.mesh().triangleCount()));
        row(report, "Shells", checks, check -> Numbers.grouped(check.shells()));
        row(report, "Size", checks, check -> {
            Bounds box = check.mesh().bounds();
            return Numbers.significant(box.sizeX(), 5) + " x " + Numbers.significant(box.sizeY(), 5) + " x "
                    + Numbers.significant(box.sizeZ(), 5) + " mm";
        });
        row(
                report,
                "Volume",
                checks,
                check -> (check.boundaryEdges() > 0 ? "about " : "") + Numbers.significant(check.volume(), 7) + " mm3");
        row(report, "Watertight", checks, check -> check.isWatertight() ? "yes" : "no");
    }

    private static void row(Report report, String label, MeshCheck[] checks, Function<MeshCheck, String> cell) {
        report.row(Stream.concat(Stream.of(label), Stream.of(checks).map(cell)).toArray(String[]::new));
    }
}
