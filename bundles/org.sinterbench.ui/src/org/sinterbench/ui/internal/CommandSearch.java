package org.sinterbench.ui.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.internal.Menus.Entry;

/** A list to choose from by typing. Eclipse's own search would offer the IDE's commands too. */
final class CommandSearch extends Dialog {
    private static final Point TABLE_SIZE = new Point(520, 300);

    private final String title;
    private final List<Entry> entries;
    private Table table;
    private Entry chosen;

    private CommandSearch(String title, List<Entry> entries) {
        super(Workbenches.shell());
        this.title = title;
        this.entries = entries;
    }

    /** Runs the entry that the user chooses, or the only one. */
    static void choose(String title, List<Entry> entries) {
        CommandSearch dialog = new CommandSearch(title, entries);
        if (entries.size() == 1) {
            entries.get(0).action().run();
        } else if (dialog.open() == OK) {
            // The window, and with it the handlers of its editor, is active again only once the dialog has gone.
            Display.getCurrent().asyncExec(dialog.chosen.action());
        }
    }

    /** All that can be done now. */
    static List<Entry> everything() {
        return Stream.of(
                        commands(true),
                        Menus.exports(),
                        Menus.perspectives(),
                        Menus.views(),
                        Menus.samples(),
                        Menus.recent())
                .flatMap(List::stream)
                .toList();
    }

    /** The commands of Sinterbench and its plug-ins by name, each with its key as the detail. */
    static List<Entry> commands(boolean onlyEnabled) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        List<Entry> entries = new ArrayList<>();
        for (Command command : workbench.getService(ICommandService.class).getDefinedCommands()) {
            String id = command.getId();
            if (id.startsWith("org.eclipse.") || id.startsWith("AUTOGEN") || onlyEnabled && !command.isEnabled()) {
                continue;
            }
            try {
                entries.add(new Entry(command.getName(), keysOf(command), null, () -> execute(id)));
            } catch (NotDefinedException e) {
                throw new IllegalStateException(e);
            }
        }
        entries.sort(Comparator.comparing(Entry::label));
        return entries;
    }

    /** Looks at all bindings: the active ones depend on which window has the focus. */
    private static String keysOf(Command command) {
        IBindingService service = PlatformUI.getWorkbench().getService(IBindingService.class);
        return Arrays.stream(service.getBindings())
                .filter(binding ->
                        binding.getSchemeId().equals(service.getActiveScheme().getId()))
                .filter(binding -> binding.getParameterizedCommand() != null
                        && binding.getParameterizedCommand().getCommand().equals(command))
                .map(binding -> binding.getTriggerSequence().format())
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private static void execute(String id) {
        try {
            Workbenches.page()
                    .orElseThrow()
                    .getWorkbenchWindow()
                    .getService(IHandlerService.class)
                    .executeCommand(id, null);
        } catch (CommandException e) {
            Tasks.showError("Find Command", Tasks.explain(e.getCause() == null ? e : e.getCause()));
        }
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        Text filter = new Text(area, SWT.SEARCH);
        filter.setMessage("Type to narrow the list");
        GridDataFactory.fillDefaults().applyTo(filter);
        table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(TABLE_SIZE).applyTo(table);
        // GTK warns if a row is selected in a table that has no size yet.
        table.setSize(TABLE_SIZE);
        new TableColumn(table, SWT.LEFT).setWidth(330);
        new TableColumn(table, SWT.LEFT).setWidth(170);
        table.addListener(SWT.DefaultSelection, event -> okPressed());
        filter.addListener(SWT.Modify, event -> fill(filter.getText()));
        filter.addListener(SWT.DefaultSelection, event -> okPressed());
        filter.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                event.doit = false;
                int next = table.getSelectionIndex() + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1);
                table.setSelection(Math.max(0, Math.min(table.getItemCount() - 1, next)));
            }
        });
        fill("");
        return area;
    }

    private void fill(String filter) {
        table.removeAll();
        List<String> words = List.of(filter.toLowerCase(Locale.ROOT).split(" "));
        Comparator<Entry> startsFirst =
                Comparator.comparing(entry -> !entry.label().regionMatches(true, 0, filter, 0, filter.length()));
        for (Entry entry : entries.stream().sorted(startsFirst).toList()) {
            if (words.stream().allMatch((entry.label() + " " + entry.detail()).toLowerCase(Locale.ROOT)::contains)) {
                TableItem item = new TableItem(table, SWT.NONE);
                item.setText(new String[] {entry.label(), entry.detail()});
                item.setData(entry);
            }
        }
        table.setSelection(0);
    }

    @Override
    protected void okPressed() {
        if (!table.isDisposed() && table.getSelectionCount() > 0) {
            chosen = (Entry) table.getSelection()[0].getData();
            super.okPressed();
        }
    }
}
