package org.sinterbench.cli.build.internal;

import java.nio.file.Path;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.warp.Bend;
import org.sinterbench.mesh.warp.BendSettings;
import org.sinterbench.mesh.warp.Compensation;
import org.sinterbench.mesh.warp.Deviations;
import org.sinterbench.mesh.warp.Fit;
import org.sinterbench.mesh.warp.Shrinkage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code compensate} command. */
@Command(
        description = "A positive sag lifts the edges and a negative one lowers them. With --fit or "
                + "--measured, the other options say what the measured part was built with.",
        footerHeading = CliCommand.EXAMPLES,
        footer = {
            "  sinterbench compensate plate.stl -o bent.stl --sag-x -0.8 --y exponential --sag-y 0.4 --exponent-y 5",
            "  sinterbench compensate plate.stl -o bent.stl --fit deviations.csv",
            "  sinterbench compensate plate.stl -o large.stl --measured 259.4,125.3,9.9"
        })
public final class CompensateCommand extends CliCommand {
    @Parameters(paramLabel = "MESH", description = "The part as it should come out.")
    Path input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.stl",
            description = "The compensated mesh.")
    Path output;

    @Option(
            names = "--x",
            paramLabel = "SHAPE",
            description = "The shape along X: radial (the default) or exponential.")
    String shapeX;

    @Option(names = "--sag-x", paramLabel = "S", description = "How far the farther edge moves.")
    String sagX;

    @Option(names = "--center-x", paramLabel = "K", description = "Where the bend is level, from 0 to 1 (0.5).")
    String centerX;

    @Option(names = "--exponent-x", paramLabel = "P", description = "The exponential shape's power, from 1 to 9 (2).")
    String exponentX;

    @Option(names = "--y", paramLabel = "SHAPE", description = "The same along Y.")
    String shapeY;

    @Option(names = "--sag-y", paramLabel = "S", description = "As --sag-x.")
    String sagY;

    @Option(names = "--center-y", paramLabel = "K", description = "As --center-x.")
    String centerY;

    @Option(names = "--exponent-y", paramLabel = "P", description = "As --exponent-x.")
    String exponentY;

    @Option(names = "--spherical", paramLabel = "S", description = "How far the farthest corner moves along a sphere.")
    String spherical;

    @Option(
            names = "--scale",
            paramLabel = "X,Y,Z",
            description = "Shrinkage factors. With decimal commas, divide them by semicolons.")
    String scale;

    @Option(
            names = "--measured",
            paramLabel = "X,Y,Z",
            description = "Sizes measured on a built part, from which the factors are worked out.")
    String measured;

    @Option(names = "--nominal", paramLabel = "X,Y,Z", description = "What those sizes should be (the mesh's own).")
    String nominal;

    @Option(
            names = "--fit",
            paramLabel = "CSV",
            description = "Rows of x, y and deviation in Z, to which the shape is fitted.")
    Path fit;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "How closely the surface follows the formula (0.01 mm).")
    String tolerance;

    @Mixin
    StlOutput stl = new StlOutput();

    @Mixin
    UnitOption units = new UnitOption();

    @Override
    protected void run(Report report, Progress progress) {
        StlOutput.check(input, output);
        Values values = typed();
        if (values.texts().isEmpty() && fit == null && measured == null) {
            throw new InputException("Nothing to compensate: give a sag, --scale, --measured or --fit.");
        }
        Mesh mesh = units.read(input, report.warnings(), progress);
        Bounds box = mesh.bounds();
        if (measured != null) {
            double[] sizes = nominal == null
                    ? new double[] {box.sizeX(), box.sizeY(), box.sizeZ()}
                    : numbers("--nominal", nominal, 3);
            values = Shrinkage.of(values)
                    .corrected(sizes, numbers("--measured", measured, 3))
                    .into(values);
        }
        Compensation compensation = Compensation.of(values);
        if (fit != null) {
            Fit fitted = Fit.of(Deviations.read(fit, box, report.warnings()), box, compensation, progress);
            compensation = fitted.compensation();
            fitted.doubts().forEach(doubt -> report.warnings().add(fit + ": " + doubt));
            report.json().put("residualRms", fitted.residualRms()).put("measuredRms", fitted.measuredRms());
            report.row(
                    "Residual",
                    Numbers.format(fitted.residualRms(), 4) + " mm RMS, of " + Numbers.format(fitted.measuredRms(), 4)
                            + " mm at " + Numbers.counted(fitted.wanted().count(), "point"));
        }
        if (compensation.isNone()) {
            report.warnings().add("No sag or scale is set, so the mesh is written unchanged.");
        }
        Compensation.Result result = compensation.apply(mesh, progress);
        stl.write(result.mesh(), output);
        Shrinkage factors = compensation.scale();
        report.json()
                .put("triangles", result.mesh().triangleCount())
                .put("maxShift", result.maxShift())
                .put("model", model(compensation));
        report.row("Shape", compensation.describe());
        report.row(
                "Scale",
                Numbers.exact(factors.x()) + ", " + Numbers.exact(factors.y()) + ", " + Numbers.exact(factors.z()));
        report.row("Largest shift", Numbers.format(result.maxShift(), 4) + " mm");
        report.row("Wrote", output + ", " + Numbers.counted(result.mesh().triangleCount(), "triangle"));
    }

    private Values typed() {
        Values values = bend(Values.DEFAULTS, BendSettings.X, shapeX, sagX, centerX, exponentX);
        values = bend(values, BendSettings.Y, shapeY, sagY, centerY, exponentY);
        if (nominal != null && measured == null) {
            throw new InputException("--nominal needs --measured.");
        }
        if (scale != null) {
            double[] factors = numbers("--scale", scale, 3);
            values = new Shrinkage(factors[0], factors[1], factors[2]).into(values);
        }
        return values.withTyped(Compensation.SPHERICAL, spherical).withTyped(Compensation.TOLERANCE, tolerance);
    }

    private static Values bend(
            Values values, BendSettings axis, String shape, String sag, String center, String exponent) {
        String implied = shape == null && exponent != null ? axis.shape().format(Bend.Shape.EXPONENTIAL) : shape;
        Values bent = values.withTyped(axis.shape(), implied)
                .withTyped(axis.sag(), sag)
                .withTyped(axis.center(), center)
                .withTyped(axis.exponent(), exponent);
        if (implied != null && sag == null) {
            throw new InputException(
                    "A shape or an exponent needs its sag: add --" + axis.sag().key() + ".");
        }
        if (exponent != null && bent.get(axis.shape()) == Bend.Shape.RADIAL) {
            throw new InputException("--" + axis.exponent().key() + " applies only to the exponential shape.");
        }
        return bent;
    }

    private static Json model(Compensation compensation) {
        Shrinkage factors = compensation.scale();
        return new Json()
                .put("description", compensation.describe())
                .put("x", json(compensation.x()))
                .put("y", json(compensation.y()))
                .put("spherical", compensation.spherical())
                .put("scale", new double[] {factors.x(), factors.y(), factors.z()});
    }

    private static Json json(Bend bend) {
        return new Json()
                .put("shape", BendSettings.X.shape().format(bend.shape()))
                .put("sag", bend.sag())
                .put("center", bend.center())
                .put("exponent", bend.exponent());
    }
}
