package org.sinterbench.ui.build.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.Project;
import org.sinterbench.job.plan.Comparison;
import org.sinterbench.job.plan.Totals;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.ui.Icons;
import org.sinterbench.ui.Latest;
import org.sinterbench.ui.document.DocumentView;
import org.sinterbench.ui.form.FactTable;

/** Sets all strategies side by side on the active plate. Choosing a row gives the parts that strategy. */
public final class CompareView extends DocumentView<BuildEditor> {
    static final String ID = "org.sinterbench.ui.build.compare";

    private FactTable table;
    private Latest<Result> work;
    private Project compared;
    private Result result = Result.NONE;

    private record Result(List<Comparison> rows, List<String> notes) {
        static final Result NONE = new Result(List.of(), List.of());
    }

    public CompareView() {
        super(BuildEditor.class, "Open a part to compare scan strategies on it.");
    }

    @Override
    protected void createContent(Composite parent) {
        table = new FactTable(parent, "Strategy", "Laser on", "Jumps", "Jump length", "Build time");
        table.onSelect(row -> editor().filter(editor -> row < result.rows().size())
                .ifPresent(editor -> editor.change(
                        "Change Strategy",
                        project -> project.changing(
                                editor.targets(),
                                part -> part.withRecipe(part.recipe()
                                        .with(
                                                ScanSettings.STRATEGY,
                                                result.rows().get(row).strategy()))))));
        work = new Latest<Result>(table, this::show, message -> show(new Result(List.of(), List.of(message))))
                .titled("Comparing strategies");
        getViewSite()
                .getActionBars()
                .getToolBarManager()
                .add(Icons.action("Compare Strategies", "compare", this::compare));
    }

    @Override
    protected void refresh(BuildEditor editor) {
        if (!withoutStrategies(editor.model()).equals(compared)) {
            clear();
            showHint("Plate > Compare Strategies scans the whole plate with each strategy and lists the results here.");
        }
    }

    @Override
    protected void clear() {
        compared = null;
        result = Result.NONE;
        work.cancel();
    }

    void compare() {
        editor().ifPresent(editor -> {
            Project project = withoutStrategies(editor.model());
            compared = project;
            show(new Result(List.of(), List.of("Comparing...")));
            work.request(progress -> {
                Warnings warnings = new Warnings();
                return new Result(Comparison.ofAll(project, Workers.allCores(), warnings, progress), warnings.list());
            });
            editor.fireChanged();
        });
    }

    private void show(Result next) {
        result = next;
        List<List<String>> rows = new ArrayList<>();
        for (Comparison row : next.rows()) {
            Totals totals = row.totals();
            rows.add(List.of(
                    row.strategy(),
                    StatisticsView.length(totals.markLength()),
                    Numbers.grouped(totals.jumps()),
                    StatisticsView.length(totals.jumpLength()),
                    Numbers.duration(totals.seconds())));
        }
        next.notes().forEach(note -> rows.add(List.of(note, "", "", "", "")));
        table.setRows(rows);
    }

    private static Project withoutStrategies(Project project) {
        return project.changingAll(part -> part.withRecipe(part.recipe().without(ScanSettings.STRATEGY)));
    }
}
