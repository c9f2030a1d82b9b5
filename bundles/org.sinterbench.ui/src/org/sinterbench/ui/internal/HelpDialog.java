package org.sinterbench.ui.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.osgi.framework.Bundle;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.file.Folders;
import org.sinterbench.ui.TextStyle;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.form.FactTable;

/** A paragraph over a table: the list of keys, and About. */
final class HelpDialog extends Dialog {
    private static final List<List<String>> GESTURES = List.of(
            List.of("Picture: zoom at the cursor", "Wheel, + or -"),
            List.of("Picture: fit", "F"),
            List.of("Picture: pan in 2D, orbit in 3D", "Drag"),
            List.of("Picture: pan", "Shift+drag, or the middle button"),
            List.of("3D: isometric, top, front, right, back, left, bottom", "1 to 7"),
            List.of("3D: wireframe", "W"),
            List.of("Field: back to the last valid value", "Esc"));

    private final String title;
    private final String text;
    private final List<List<String>> rows;
    private final String[] headings;

    private HelpDialog(String title, String text, List<List<String>> rows, String... headings) {
        super(Workbenches.shell());
        this.title = title;
        this.text = text;
        this.rows = rows;
        this.headings = headings;
    }

    static void showKeys() {
        Stream<List<String>> bound = CommandSearch.commands(false).stream()
                .filter(entry -> !entry.detail().isEmpty())
                .map(entry -> List.of(entry.label(), entry.detail()));
        new HelpDialog(
                        "Keys",
                        "A picture takes keys once it has been clicked.",
                        Stream.concat(GESTURES.stream(), bound).toList(),
                        "Action",
                        "Key")
                .open();
    }

    static void showAbout() {
        Bundle ui = Platform.getBundle(Settings.PLUGIN);
        Stream<List<String>> bundles = Arrays.stream(ui.getBundleContext().getBundles())
                .sorted(Comparator.comparing(
                                (Bundle bundle) -> !bundle.getSymbolicName().startsWith("org.sinterbench."))
                        .thenComparing(Bundle::getSymbolicName))
                .map(bundle ->
                        List.of(bundle.getSymbolicName(), bundle.getVersion().toString()));
        Stream<List<String>> dropins = Stream.concat(Stream.of(Folders.user()), Folders.install().stream())
                .flatMap(folder ->
                        Stream.ofNullable(folder.resolve("dropins").toFile().listFiles()))
                .flatMap(Arrays::stream)
                .filter(file -> FileNames.extension(file.toPath()).equals("jar"))
                .sorted()
                .map(jar -> List.of(jar.getName(), "in " + jar.getParent()));
        String text = "Sinterbench " + ui.getVersion() + ", on Java " + Runtime.version()
                + "\nFrom a mesh to a running laser powder-bed bench. Eclipse Public License 2.0.";
        new HelpDialog(
                        "About Sinterbench",
                        text,
                        Stream.concat(dropins, bundles).toList(),
                        "Plug-in",
                        "Version")
                .open();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        TextStyle.PLAIN.label(area, text);
        FactTable table = new FactTable(area, headings);
        table.setRows(rows);
        GridDataFactory.fillDefaults().grab(true, true).hint(620, 420).applyTo(table);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }
}
