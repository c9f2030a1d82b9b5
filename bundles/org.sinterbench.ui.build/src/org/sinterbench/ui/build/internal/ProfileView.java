package org.sinterbench.ui.build.internal;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.core.InputException;
import org.sinterbench.job.Part;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.warp.Compensation;
import org.sinterbench.mesh.warp.Deviations;
import org.sinterbench.ui.canvas.Chart;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Plot;
import org.sinterbench.ui.document.DocumentView;

/**
 * A part's compensation along X and along Y through its centre, with the measured points. Each point is moved onto that
 * line by the model, so that its distance from the curve is its residual.
 */
public final class ProfileView extends DocumentView<BuildEditor> {
    static final String ID = "org.sinterbench.ui.build.profiles";

    private static final int STEPS = 200;

    private Plot alongX;
    private Plot alongY;
    private Part shown;

    public ProfileView() {
        super(BuildEditor.class, "Open a part to see the profiles of its compensation.");
    }

    @Override
    protected void createContent(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        alongX = new Plot(sash);
        alongY = new Plot(sash);
    }

    @Override
    protected void refresh(BuildEditor editor) {
        Part part = editor.firstTarget().orElse(null);
        if (part == null) {
            showHint("Add a part to compensate it.");
        } else if (part != shown) {
            try {
                plot(part);
                shown = part;
            } catch (InputException e) {
                showHint(e.getMessage());
            }
        }
    }

    @Override
    protected void clear() {
        shown = null;
    }

    private void plot(Part part) {
        Bounds box = CompensationEdits.frame(part);
        Compensation compensation = part.compensation();
        DoubleBinaryOperator lift = compensation.liftOver(box);
        Deviations points = MeasuredPoints.of(part.recipe(), box);
        double[] residuals = IntStream.range(0, points.count())
                .mapToDouble(i -> points.deviation()[i] - lift.applyAsDouble(points.x()[i], points.y()[i]))
                .toArray();
        double centerX = box.minX() + compensation.x().center() * box.sizeX();
        double centerY = box.minY() + compensation.y().center() * box.sizeY();
        alongX.setChart(
                chart("X (mm)", box.minX(), box.sizeX(), x -> lift.applyAsDouble(x, centerY), points.x(), residuals));
        alongY.setChart(
                chart("Y (mm)", box.minY(), box.sizeY(), y -> lift.applyAsDouble(centerX, y), points.y(), residuals));
    }

    private static Chart chart(
            String title,
            double from,
            double size,
            DoubleUnaryOperator profile,
            double[] measuredAt,
            double[] residuals) {
        double[] positions = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> from + size * step / STEPS)
                .toArray();
        Chart chart = Chart.of(title, "Shift (mm)");
        if (residuals.length > 0) {
            chart = chart.points(
                    "Measured",
                    measuredAt,
                    IntStream.range(0, residuals.length)
                            .mapToDouble(i -> profile.applyAsDouble(measuredAt[i]) + residuals[i])
                            .toArray(),
                    Palette.ORANGE);
        }
        return chart.line("", positions, Arrays.stream(positions).map(profile).toArray(), Palette.BLUE);
    }
}
