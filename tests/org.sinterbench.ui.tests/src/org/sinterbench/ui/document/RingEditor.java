package org.sinterbench.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.ui.Latest;
import org.sinterbench.ui.canvas.Canvas2D;
import org.sinterbench.ui.canvas.Canvas3D;
import org.sinterbench.ui.canvas.Chart;
import org.sinterbench.ui.canvas.ColorMap;
import org.sinterbench.ui.canvas.ColorScale;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Pen;
import org.sinterbench.ui.canvas.Plot;
import org.sinterbench.ui.canvas.Scene2D;
import org.sinterbench.ui.canvas.Scene3D;
import org.sinterbench.ui.canvas.Solid;
import org.sinterbench.ui.canvas.Tori;
import org.sinterbench.ui.form.FactTable;
import org.sinterbench.ui.form.Form;
import org.sinterbench.ui.form.PlaybackBar;
import org.sinterbench.ui.testing.Widgets;

/** A small tool that uses every part of the workbench. Its file holds KEY=VALUE lines. */
public final class RingEditor extends DocumentEditor<Values> {
    static final Parameter.Decimal TUBE =
            new Parameter.Decimal("tube", "Tube radius", Unit.MM, 0.01, 19, 6.0, "Half the tube's width.");
    static final Parameter.Whole STEPS =
            new Parameter.Whole("steps", "Steps around the ring", Unit.NONE, 3, 2000, 48, "How fine the mesh is.");
    static final Parameter.Flag CUT = new Parameter.Flag("cut", "Cut through the middle", false, "Shows a section.");
    static final Parameter.Choice<ColorMap> MAP =
            Parameter.Choice.of("map", "Colours", ColorMap.SEQUENTIAL, "How order is shown.");
    static final Parameter.Decimal SECTION =
            new Parameter.Decimal("section", "Section height", Unit.PERCENT, 0, 100, 60.0, "Where to cut.");
    private static final double RADIUS = 20;
    private static final List<Parameter<?>> ALL = List.of(TUBE, STEPS, CUT, SECTION, MAP);

    private Canvas3D solid;
    private Canvas2D outline;
    private Plot plot;
    private FactTable facts;
    private Latest<Scene3D> scenes;

    @Override
    protected Values load(Path file, Progress progress, Warnings warnings) {
        Values values = Values.DEFAULTS;
        try {
            for (String line : Files.readAllLines(file)) {
                values = values.assign(line, ALL);
            }
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        if (!values.isSet(TUBE)) {
            warnings.add("The file gives no tube radius.");
        }
        return values;
    }

    @Override
    protected String nativeExtension() {
        return "ring";
    }

    @Override
    protected void save(Values model, Path file, Progress progress) {
        AtomicFile.writeText(file, out -> {
            for (Map.Entry<String, String> entry : model.texts().entrySet()) {
                out.write(entry.getKey() + "=" + entry.getValue() + "\n");
            }
        });
    }

    @Override
    protected void createContent(Composite parent) {
        Composite grid = new Composite(parent, SWT.NONE);
        solid = new Canvas3D(grid);
        outline = new Canvas2D(grid);
        plot = new Plot(grid);
        facts = new FactTable(grid);
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(grid);
        Arrays.stream(grid.getChildren())
                .forEach(GridDataFactory.fillDefaults().grab(true, true).hint(1, 1)::applyTo);
        new PlaybackBar(grid, plot::setCursorX).setDuration(RADIUS);
        GridDataFactory.fillDefaults().applyTo(Widgets.find(grid, PlaybackBar.class));
        scenes = new Latest<>(solid, solid::setScene, solid::setMessage);
    }

    @Override
    protected void modelChanged(Values model) {
        double tube = model.get(TUBE);
        scenes.request(progress -> Scene3D.builder()
                .add(Solid.of(Tori.torus(RADIUS, tube, model.get(STEPS))).color(Palette.SKY))
                .plate(-50, -50, 50, 50)
                .section(model.get(CUT) ? tube * model.get(SECTION) / 50 : Double.POSITIVE_INFINITY)
                .legend("Ring", Palette.SKY)
                .build());
        ColorScale order = model.get(MAP).over(0, 360);
        outline.setScene(Scene2D.builder()
                .fill(List.of(Tori.circle(RADIUS + tube), Tori.circle(RADIUS - tube)), Palette.ORANGE, 0.4)
                .polyline(
                        Tori.circle(RADIUS),
                        true,
                        Pen.of(0).width(2).colors(order::color).arrows())
                .polyline(Tori.circle(RADIUS + tube), true, Pen.of(Palette.INK).dashed())
                .legend("Section", Palette.ORANGE)
                .legend("Angle", order)
                .build());
        double[] heights =
                IntStream.rangeClosed(0, 40).mapToDouble(i -> i * tube / 20).toArray();
        double[] areas = Arrays.stream(heights)
                .map(z -> 4 * Math.PI * RADIUS * Math.sqrt(z * (2 * tube - z)))
                .toArray();
        plot.setChart(Chart.of("Z (mm)", "Area (mm\u00B2)")
                .bars("Layers", heights, areas, Palette.SKY)
                .line("Exact", heights, areas, Palette.INK));
        facts.setRows(List.of(List.of("Height", Numbers.exact(2 * tube) + " mm"), List.of("Steps", model.text(STEPS))));
    }

    @Override
    public Optional<Form> form() {
        ParameterGroup picture = model().get(CUT)
                ? ParameterGroup.of("Picture", CUT, SECTION, MAP)
                : ParameterGroup.of("Picture", CUT, MAP);
        return Optional.of(Form.of(
                        List.of(ParameterGroup.of("Shape", TUBE, STEPS), picture),
                        model(),
                        (parameter, values) -> adjust(parameter.label(), old -> values))
                .slider(TUBE, 1, 10)
                .title(getPartName()));
    }

    @Override
    public List<Export> exports() {
        Values model = model();
        return List.of(new Export("Hoop", "hoop", (file, progress, warnings) -> save(model, file, progress)));
    }
}
