package org.sinterbench.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.testing.Ui;
import org.sinterbench.ui.testing.Widgets;
import org.sinterbench.ui.testing.WorkbenchCase;

class WindowTest extends WorkbenchCase {

    @Test
    void aGuardKeepsTheWindowOpen() {
        AtomicInteger asked = new AtomicInteger();
        Runnable remove = Workbenches.guardClose(() -> asked.incrementAndGet() < 0);
        Workbenches.shell().close();
        Ui.run("org.sinterbench.ui.exit");
        remove.run();
        assertEquals(2, asked.get());
        assertFalse(Workbenches.shell().isDisposed());
    }

    @Test
    void aDroppedFileBringsItsPerspectiveAndBecomesRecent(@TempDir Path folder) throws IOException {
        Perspectives.show(PlatformUI.getWorkbench()
                .getPerspectiveRegistry()
                .findPerspectiveWithId("org.sinterbench.ui.perspective"));
        FileOpener.drop(List.of(Files.writeString(folder.resolve("a&b.ring"), "tube=2")));
        Ui.settle();
        assertEquals(
                "org.sinterbench.ui.tests.perspective",
                Ui.page().getPerspective().getId());
        Ui.run("org.sinterbench.ui.welcome");
        assertEquals(folder.resolve("a&b.ring"), RecentFiles.list().get(0));
        assertTrue(Widgets.text(Workbenches.shell()).contains("<a>a&&b.ring</a>"));
    }

    @Test
    void theWelcomePageOpensInstalledSamples(@TempDir Path install) throws IOException {
        Path sample = Files.writeString(
                Files.createDirectory(install.resolve("samples")).resolve("sample.ring"), "tube=2");
        String before = System.setProperty("sinterbench.install", install.toString());
        try {
            Ui.closeEditors();
            Ui.run("org.sinterbench.ui.welcome");
            assertTrue(Widgets.text(Workbenches.shell()).contains("<a>A ring</a>\nRound, with a hole."));
            Widgets.all(Workbenches.shell(), Link.class).stream()
                    .filter(link -> link.getText().contains("A ring"))
                    .forEach(link -> link.notifyListeners(SWT.Selection, new Event()));
            Ui.settle();
            assertEquals(sample, ActiveDocument.get().orElseThrow().file());
            assertEquals(1, Ui.page().getEditorReferences().length);
            assertFalse(RecentFiles.list().contains(sample));
        } finally {
            System.setProperty("sinterbench.install", before);
        }
    }

    @Test
    void theTitleNamesTheDocumentAndMenusLineUp(@TempDir Path folder) throws IOException {
        Workbenches.open(Files.writeString(folder.resolve("a.ring"), "tube=2"));
        Ui.settle();
        assertEquals("Sinterbench - a.ring", Workbenches.shell().getText());
        Menu file = Workbenches.shell().getMenuBar().getItem(0).getMenu();
        file.notifyListeners(SWT.Show, new Event());
        List<Boolean> hasImage = Arrays.stream(file.getItems())
                .filter(item -> !item.getText().isEmpty())
                .map(item -> item.getImage() != null)
                .distinct()
                .toList();
        file.notifyListeners(SWT.Hide, new Event());
        assertEquals(List.of(true), hasImage);
    }

    @Test
    void anUnknownKindOfFileIsRefusedByName() {
        Ui.inDialog(() -> Workbenches.open(Path.of("notes.docx")), dialog -> {
            assertTrue(Widgets.text(dialog).startsWith("notes.docx: this is not a kind of file"));
            Widgets.press(dialog, "OK");
        });
    }

    @Test
    void theSearchFindsPreferencesWhichSwitchTheTheme() {
        Ui.inDialog(() -> Ui.run("org.sinterbench.ui.search"), dialog -> {
            Widgets.find(dialog, Text.class).setText("prefer");
            assertEquals(1, Widgets.find(dialog, Table.class).getItemCount());
            Widgets.press(dialog, "Cancel");
        });
        for (Theme theme : List.of(Theme.DARK, Theme.LIGHT)) {
            Ui.inDialog(() -> Ui.run("org.sinterbench.ui.preferences"), dialog -> {
                Widgets.enter(dialog, Settings.THEME, Settings.THEME.format(theme));
                Widgets.press(dialog, "OK");
            });
            assertEquals(theme, Theme.current());
            assertEquals(
                    theme == Theme.DARK, Workbenches.shell().getBackground().getGreen() < 128);
        }
    }

    @Test
    void helpListsKeysAndPlugins() {
        Map.of("keys", "Save As\t", "about", "org.sinterbench.core\t")
                .forEach((command, row) -> Ui.inDialog(() -> Ui.run("org.sinterbench.ui." + command), dialog -> {
                    assertTrue(Widgets.text(dialog).contains(row));
                    Widgets.press(dialog, "Close");
                }));
    }

    @Test
    void optionsAndTheirValuesAreNotFiles() {
        String[] arguments = {"-port", "80", "a.txt", "-clean", "b.ring"};
        assertEquals(List.of(Path.of("a.txt"), Path.of("b.ring")), Application.files(arguments));
    }

    @Test
    void noTwoCommandsShareAKey() {
        IBindingService service = PlatformUI.getWorkbench().getService(IBindingService.class);
        List<String> keys = Arrays.stream(service.getBindings())
                .filter(binding -> binding.getSchemeId().equals("org.sinterbench.ui.scheme"))
                .map(binding -> binding.getTriggerSequence().format())
                .sorted()
                .toList();
        assertTrue(keys.size() > 10);
        assertEquals(keys.stream().distinct().toList(), keys);
    }

    @Test
    void toolsStandInTheOrderOfTheManual() {
        List<String> ids = Stream.of("build", "machine", "pocket", "zmap", "kinematics", "another")
                .map(tool -> "org.sinterbench.ui." + tool + ".perspective")
                .toList();
        assertEquals(ids, ids.stream().sorted().sorted(Catalog.TOOL_ORDER).toList());
    }

    @Test
    void theFocusSurvivesAChangeOfPerspective(@TempDir Path folder) throws IOException {
        Workbenches.open(Files.writeString(folder.resolve("a.ring"), "tube=2"));
        Workbenches.shell().forceActive();
        Ui.settle();
        Ui.until("the window has the focus", () -> Display.getCurrent().getFocusControl() != null);
        Perspectives.show(PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(Perspectives.BARE));
        Ui.until("the focus is back", () -> Display.getCurrent().getFocusControl() != null);
    }
}
