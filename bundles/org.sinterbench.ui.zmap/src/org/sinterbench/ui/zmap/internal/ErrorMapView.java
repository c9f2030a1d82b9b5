package org.sinterbench.ui.zmap.internal;

import org.eclipse.swt.widgets.Composite;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.ui.canvas.Canvas2D;
import org.sinterbench.ui.canvas.Pointer;
import org.sinterbench.zmap.HeightGrid;

/** The signed error at every point, seen from above. */
public final class ErrorMapView extends OutcomeView {
    static final String ID = "org.sinterbench.ui.zmap.errors";

    private Canvas2D canvas;

    public ErrorMapView() {
        super("where the result differs from it");
    }

    @Override
    protected void createContent(Composite parent) {
        canvas = new Canvas2D(parent);
        canvas.onHover(pointer -> editor().flatMap(editor -> editor.outcome(editor.method()))
                .map(outcome -> describe(outcome, pointer))
                .orElse(""));
    }

    @Override
    void show(Outcome outcome, boolean newGrid) {
        canvas.setScene(outcome.errorMap());
        if (newGrid) {
            canvas.fit();
        }
    }

    private static String describe(Outcome outcome, Pointer pointer) {
        HeightGrid grid = outcome.grid();
        long column = Math.round((pointer.x() - grid.x().origin()) / grid.x().pitch());
        long row = Math.round((pointer.y() - grid.y().origin()) / grid.y().pitch());
        if (column < 0
                || row < 0
                || column >= grid.x().count()
                || row >= grid.y().count()) {
            return "";
        }
        double error = outcome.result().errors().at((int) column, (int) row);
        return "Height " + Numbers.significant(grid.height((int) column, (int) row), 6) + " mm\nError "
                + LengthUnit.suiting(outcome.result().tolerance()).format(error);
    }
}
