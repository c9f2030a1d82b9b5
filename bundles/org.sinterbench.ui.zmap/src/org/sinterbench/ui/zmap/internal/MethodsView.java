package org.sinterbench.ui.zmap.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.ui.document.DocumentView;
import org.sinterbench.ui.form.FactTable;
import org.sinterbench.zmap.Simplification;
import org.sinterbench.zmap.SimplifySettings;

/** Both methods' figures, side by side. */
public final class MethodsView extends DocumentView<ZmapEditor> {
    static final String ID = "org.sinterbench.ui.zmap.methods";

    private FactTable table;

    public MethodsView() {
        super(ZmapEditor.class, "Open a height grid to compare the two methods on it.");
    }

    @Override
    protected void createContent(Composite parent) {
        table = new FactTable(parent, "", "Adaptive", "SVD");
    }

    @Override
    protected void refresh(ZmapEditor editor) {
        table.setRows(List.of(
                row(editor, "Points", result -> Numbers.grouped(result.surface().pointCount())),
                row(editor, "Fewer by", result -> Numbers.format(100 * result.reduction(), 1) + "%"),
                row(
                        editor,
                        "Triangles",
                        result -> Numbers.grouped(result.surface().triangleCount())),
                row(
                        editor,
                        "Largest error",
                        result -> error(result, result.errors().max())),
                row(
                        editor,
                        "Mean error",
                        result -> error(result, result.errors().mean())),
                row(
                        editor,
                        "Within tolerance",
                        result -> roundedDown(result.errors().withinTolerance())),
                row(editor, "Step", result -> result.svd()
                        .map(svd -> LengthUnit.suiting(svd.step()).format(svd.step()))
                        .orElse("")),
                row(editor, "Rank", result -> result.svd()
                        .map(svd -> Integer.toString(svd.rank()))
                        .orElse("")),
                outcomeRow(editor, "Time", outcome -> Numbers.duration(outcome.seconds()))));
    }

    private static List<String> row(ZmapEditor editor, String name, Function<Simplification, String> cell) {
        return outcomeRow(editor, name, cell.compose(Outcome::result));
    }

    private static List<String> outcomeRow(ZmapEditor editor, String name, Function<Outcome, String> cell) {
        return Stream.concat(
                        Stream.of(name),
                        Arrays.stream(SimplifySettings.Method.values()).map(method -> editor.outcome(method)
                                .map(cell)
                                .orElse(editor.error(method).isEmpty() ? "..." : "-")))
                .toList();
    }

    private static String error(Simplification result, double mm) {
        return LengthUnit.suiting(Math.max(result.tolerance(), result.errors().max()))
                .format(mm);
    }

    /** So that 100% means every point. */
    private static String roundedDown(double share) {
        return Numbers.format(Math.floor(1000 * share) / 10, 1) + "%";
    }
}
