package org.sinterbench.ui.form;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.sinterbench.ui.Icons;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.TextStyle;

/** A read-only table of text, such as names and values. Ctrl+C copies it for a spreadsheet. */
public final class FactTable extends Composite {
    private static final int COLUMN_GAP = 18;

    /** A heading is bold, and has more padding. */
    private static final int HEADING_EXTRA = 12;

    private final Table table;
    private final Label wholeRow;
    private List<List<String>> shown;

    /** With no headings, the table has two columns and no header. */
    public FactTable(Composite parent, String... headings) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        // With SWT.SINGLE, GTK selects the first row whenever the table gains the focus.
        table = new Table(this, SWT.FULL_SELECTION | SWT.MULTI);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        table.setScrollbarsMode(SWT.NONE);
        wholeRow = TextStyle.BANNER.label(this, "");
        Layouts.setShown(Layouts.wide(wholeRow), false);
        table.addListener(SWT.Selection, event -> showWholeRow());
        table.addListener(
                SWT.MouseMove, event -> table.setToolTipText(clippedRow(table.getItem(new Point(event.x, event.y)))));
        table.setHeaderVisible(headings.length > 0);
        for (String heading : headings.length > 0 ? headings : new String[] {"", ""}) {
            new TableColumn(table, SWT.LEFT).setText(heading);
        }
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == 'c' && event.stateMask == SWT.MOD1) {
                copy();
            }
        });
        MenuManager menu = new MenuManager();
        menu.add(Icons.action("Copy Table", "duplicate", this::copy));
        table.setMenu(menu.createContextMenu(table));
    }

    /** Shows rows of cells, keeping the scroll and the selection. */
    public void setRows(List<List<String>> rows) {
        if (rows.equals(shown)) {
            return;
        }
        shown = List.copyOf(rows);
        table.setItemCount(rows.size());
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = rows.get(row);
            for (int column = 0; column < table.getColumnCount(); column++) {
                table.getItem(row).setText(column, column < cells.size() ? cells.get(column) : "");
            }
        }
        fitColumns();
        showWholeRow();
    }

    /** GTK's own packing never makes a column narrower. */
    private void fitColumns() {
        GC gc = new GC(table);
        for (int column = 0; column < table.getColumnCount(); column++) {
            int widest = gc.textExtent(table.getColumn(column).getText()).x + HEADING_EXTRA;
            for (TableItem item : table.getItems()) {
                widest = Math.max(widest, gc.textExtent(item.getText(column)).x);
            }
            table.getColumn(column).setWidth(widest + COLUMN_GAP);
        }
        gc.dispose();
    }

    /** Repeats the selected row under the table, wrapped, if it is cut off. */
    private void showWholeRow() {
        String text = table.getSelectionCount() == 1 ? Objects.toString(clippedRow(table.getSelection()[0]), "") : "";
        if (!text.equals(wholeRow.getText())) {
            wholeRow.setText(text);
            Layouts.setShown(wholeRow, !text.isEmpty());
            layout();
            table.showSelection();
        }
    }

    /** Tells the index of the row that the user selects. */
    public void onSelect(IntConsumer listener) {
        table.addListener(SWT.Selection, event -> {
            if (event.item instanceof TableItem item && table.getSelectionCount() <= 1) {
                listener.accept(table.indexOf(item));
            }
        });
    }

    /** The table as lines of tab-separated cells. */
    public String text() {
        StringBuilder text = new StringBuilder();
        if (table.getHeaderVisible()) {
            text.append(line(column -> table.getColumn(column).getText()));
        }
        for (TableItem item : table.getItems()) {
            text.append(line(item::getText));
        }
        return text.toString();
    }

    /** The text of a row, if the table is too narrow to show it whole; else null. */
    private String clippedRow(TableItem item) {
        boolean clipped = Arrays.stream(table.getColumns())
                        .mapToInt(TableColumn::getWidth)
                        .sum()
                > table.getClientArea().width;
        return item == null || !clipped
                ? null
                : LegacyActionTools.escapeMnemonics(line(item::getText).strip().replace("\t", "  "));
    }

    private String line(IntFunction<String> cell) {
        return IntStream.range(0, table.getColumnCount()).mapToObj(cell).collect(Collectors.joining("\t", "", "\n"));
    }

    private void copy() {
        if (table.getItemCount() > 0) {
            Clipboard clipboard = new Clipboard(getDisplay());
            clipboard.setContents(new Object[] {text()}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
