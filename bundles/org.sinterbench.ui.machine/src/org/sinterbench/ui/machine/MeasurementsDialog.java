package org.sinterbench.ui.machine;

import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sinterbench.core.InputException;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.TextStyle;
import org.sinterbench.ui.Workbenches;

/** A sheet for the calibration pattern's measurements, into which a spreadsheet's cells can also be pasted. */
final class MeasurementsDialog extends Dialog {
    private static final int COLUMN_CHARS = 12;

    private static final int COLUMNS = 64;
    private static final int ROWS = 20;

    private final String initial;
    private final Consumer<String> accept;
    private Text sheet;
    private Label problem;

    /** The consumer may refuse the rows with an {@link InputException}, which keeps the dialog open. */
    MeasurementsDialog(String initial, Consumer<String> accept) {
        super(Workbenches.shell());
        this.initial = initial;
        this.accept = accept;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Enter Measurements");
        Composite area = (Composite) super.createDialogArea(parent);
        int width = convertWidthInCharsToPixels(COLUMNS);
        GridDataFactory.fillDefaults()
                .hint(width, SWT.DEFAULT)
                .applyTo(TextStyle.PLAIN.label(
                        area,
                        "Each row is a cross. Change its last two numbers to where the cross was "
                                + "found, in mm on the plate. An empty sheet removes the grid."));
        sheet = new Text(area, SWT.MULTI | SWT.BORDER | SWT.V_SCROLL);
        sheet.setFont(JFaceResources.getTextFont());
        sheet.setTabs(COLUMN_CHARS);
        sheet.setText(initial);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(width, convertHeightInCharsToPixels(ROWS))
                .applyTo(sheet);
        problem = Layouts.wide(TextStyle.ERROR.label(area, ""));
        return area;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void okPressed() {
        try {
            accept.accept(sheet.getText());
            super.okPressed();
        } catch (InputException e) {
            Controls.showParagraph(problem, e.getMessage());
        }
    }
}
