package org.sinterbench.ui.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.document.Export;

/** The menus whose entries are known only at run time. plugin.xml names one after the class and a colon. */
public final class Menus extends CompoundContributionItem implements IExecutableExtension {
    private String kind;

    /** Something to choose, in a menu or the command search. The icon may be null. */
    record Entry(String label, String detail, ImageDescriptor icon, Runnable action) {}

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        kind = (String) data;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        List<Entry> entries =
                switch (kind) {
                    case "recent" -> recent();
                    case "samples" -> samples();
                    case "exports" -> exports();
                    case "perspectives" -> perspectives();
                    case "views" -> views();
                    default -> throw new IllegalArgumentException("no menu " + kind);
                };
        if (entries.isEmpty()) {
            return new IContributionItem[] {item(new Entry("None", "", null, null))};
        }
        return entries.stream().map(Menus::item).toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(Entry entry) {
        // JFace would take the text after a last @ for a key.
        String label = LegacyActionTools.escapeMnemonics(entry.label())
                + (entry.label().contains("@") ? "@" : "");
        Action action = new Action(label, entry.icon()) {
            @Override
            public void run() {
                entry.action().run();
            }
        };
        action.setEnabled(entry.action() != null);
        return new ActionContributionItem(action);
    }

    static List<Entry> recent() {
        return RecentFiles.list().stream()
                .map(file -> fileEntry(
                        file, file.getFileName().toString(), file.getParent().toString()))
                .toList();
    }

    static List<Entry> samples() {
        return Catalog.samples().stream()
                .map(sample -> fileEntry(sample.file(), sample.title(), sample.description()))
                .toList();
    }

    static List<Entry> exports() {
        return ActiveDocument.get().stream()
                .flatMap(editor -> editor.exports().stream()
                        .map(export -> new Entry(
                                export.label() + " (." + export.extension() + ")...", "", null, () -> FileDialogs.save(
                                                "Export", exportStem(editor.file(), export), export.extension())
                                        .ifPresent(target -> editor.export(export, target)))))
                .toList();
    }

    /** Never suggests the document's own file. */
    private static String exportStem(Path source, Export export) {
        return FileNames.stem(source) + (FileNames.extension(source).equals(export.extension()) ? "-export" : "");
    }

    static List<Entry> perspectives() {
        return Perspectives.all().stream()
                .map(perspective -> new Entry(
                        perspective.getLabel(),
                        "Perspective",
                        perspective.getImageDescriptor(),
                        () -> Perspectives.show(perspective)))
                .toList();
    }

    static List<Entry> views() {
        return Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getViews())
                .filter(view ->
                        !view.getId().startsWith("org.eclipse.") || view.getId().equals(IPageLayout.ID_PROGRESS_VIEW))
                .map(view -> new Entry(
                        view.getLabel(), "View", view.getImageDescriptor(), () -> Workbenches.showView(view.getId())))
                .sorted(Comparator.comparing(Entry::label))
                .toList();
    }

    private static Entry fileEntry(Path file, String label, String detail) {
        ImageDescriptor icon = Catalog.typeOf(file)
                .map(Catalog.FileType::editorId)
                .map(PlatformUI.getWorkbench().getEditorRegistry()::findEditor)
                .map(IEditorDescriptor::getImageDescriptor)
                .orElse(null);
        return new Entry(label, detail, icon, () -> FileOpener.open(file));
    }
}
