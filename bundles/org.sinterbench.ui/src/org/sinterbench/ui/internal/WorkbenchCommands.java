package org.sinterbench.ui.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.State;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.eclipse.ui.menus.UIElement;
import org.eclipse.ui.services.IEvaluationService;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.canvas.Canvas3D;
import org.sinterbench.ui.canvas.PictureCanvas;
import org.sinterbench.ui.canvas.StandardView;
import org.sinterbench.ui.document.DocumentEditor;

/** What the workbench's own commands do, and when they can. */
public final class WorkbenchCommands {
    private static final String WIREFRAME = Settings.PLUGIN + ".wireframe";
    private static final List<Handler> HANDLERS = new ArrayList<>();

    private WorkbenchCommands() {}

    static void install() {
        always("open", FileOpener::askAndOpen);
        add(
                "save",
                () -> ActiveDocument.get().filter(DocumentEditor::isSaveAsAllowed),
                editor -> editor.doSave(new NullProgressMonitor()));
        add("saveAs", () -> ActiveDocument.get().filter(DocumentEditor::isSaveAsAllowed), DocumentEditor::doSaveAs);
        add(
                "export",
                () -> ActiveDocument.get().filter(editor -> !editor.exports().isEmpty()),
                editor -> CommandSearch.choose("Export", Menus.exports()));
        add("savePicture", () -> canvas(PictureCanvas.class), PictureCanvas::savePicture);
        add("close", () -> Workbenches.activeEditor(IEditorPart.class), editor -> editor.getSite()
                .getPage()
                .closeEditor(editor, true));
        always("exit", () -> PlatformUI.getWorkbench().close());
        add(
                                "undo",
                                () -> ActiveDocument.get()
                                        .filter(editor -> editor.undoLabel().isPresent()),
                                DocumentEditor::undo)
                        .label =
                () -> "Undo" + step(DocumentEditor::undoLabel);
        add(
                                "redo",
                                () -> ActiveDocument.get()
                                        .filter(editor -> editor.redoLabel().isPresent()),
                                DocumentEditor::redo)
                        .label =
                () -> "Redo" + step(DocumentEditor::redoLabel);
        add("fit", () -> canvas(PictureCanvas.class), PictureCanvas::fit);
        for (StandardView view : StandardView.values()) {
            add(
                    "view." + view.name().toLowerCase(Locale.ROOT),
                    () -> canvas(Canvas3D.class),
                    canvas -> canvas.look(view));
        }
        add("wireframe", () -> canvas(Canvas3D.class), canvas -> canvas.setWireframe(!canvas.isWireframe()));
        add("resetLayout", Workbenches::page, IWorkbenchPage::resetPerspective);
        always("preferences", Settings::edit);
        add("welcome", Workbenches::page, WelcomePage::open);
        always("search", () -> CommandSearch.choose("Find Command", CommandSearch.everything()));
        always("keys", HelpDialog::showKeys);
        always("about", HelpDialog::showAbout);
    }

    /** Brings menus and tool bars up to date. */
    public static void update() {
        updateToggles();
        boolean changed = false;
        for (Handler handler : HANDLERS) {
            changed |= handler.update();
        }
        if (changed) {
            // Tool items look at their handlers again only when asked to.
            PlatformUI.getWorkbench()
                    .getService(IEvaluationService.class)
                    .requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
        }
    }

    private static void updateToggles() {
        for (Command command :
                PlatformUI.getWorkbench().getService(ICommandService.class).getDefinedCommands()) {
            String id = command.getId();
            State state = command.getState(RegistryToggleState.STATE_ID);
            if (state != null && !id.startsWith("org.eclipse.")) {
                state.setValue(
                        id.equals(WIREFRAME)
                                ? canvas(Canvas3D.class)
                                        .filter(Canvas3D::isWireframe)
                                        .isPresent()
                                : ActiveDocument.get()
                                        .filter(editor -> editor.isChecked(id))
                                        .isPresent());
            }
        }
    }

    private static String step(Function<DocumentEditor<?>, Optional<String>> label) {
        return ActiveDocument.get().flatMap(label).map(text -> " " + text).orElse("");
    }

    /** The canvas with the focus, else the first in the active part, else the first in the active editor. */
    private static <C> Optional<C> canvas(Class<C> type) {
        Stream<Control> parts = Workbenches.page().stream()
                .flatMap(page -> Stream.of(page.getActivePart(), page.getActiveEditor()))
                .filter(Objects::nonNull)
                .map(part -> part.getAdapter(Control.class));
        return Stream.concat(Stream.ofNullable(Display.getCurrent().getFocusControl()), parts)
                .flatMap(WorkbenchCommands::shownControls)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    private static Stream<Control> shownControls(Control control) {
        if (control == null || control.isDisposed() || !control.getVisible()) {
            return Stream.empty();
        }
        Control[] children = control instanceof Composite composite ? composite.getChildren() : new Control[0];
        return Stream.concat(Stream.of(control), Arrays.stream(children).flatMap(WorkbenchCommands::shownControls));
    }

    private static void always(String name, Runnable action) {
        add(name, () -> Optional.of(action), Runnable::run);
    }

    /** A command is enabled while it has a subject. */
    private static <S> Handler add(String name, Supplier<Optional<S>> subject, Consumer<S> action) {
        Handler handler =
                new Handler(Settings.PLUGIN + "." + name, () -> subject.get().isPresent(), () -> subject.get()
                        .ifPresent(action));
        PlatformUI.getWorkbench().getService(IHandlerService.class).activateHandler(handler.id, handler);
        HANDLERS.add(handler);
        return handler;
    }

    private static final class Handler extends AbstractHandler implements IElementUpdater {
        private final String id;
        private final BooleanSupplier possible;
        private final Runnable action;
        private Supplier<String> label = () -> "";
        private String shownLabel = "";

        Handler(String id, BooleanSupplier possible, Runnable action) {
            this.id = id;
            this.possible = possible;
            this.action = action;
        }

        @Override
        public Object execute(ExecutionEvent event) {
            action.run();
            return null;
        }

        @Override
        public void setEnabled(Object context) {
            if (Display.getCurrent() != null) {
                setBaseEnabled(possible.getAsBoolean());
            }
        }

        @Override
        public void updateElement(UIElement element, @SuppressWarnings("rawtypes") Map parameters) {
            if (!label.get().isEmpty()) {
                element.setText(label.get());
                element.setTooltip(label.get());
            }
        }

        /** Returns whether the command became enabled or disabled. */
        boolean update() {
            boolean was = isEnabled();
            setEnabled(null);
            if (!label.get().equals(shownLabel)) {
                shownLabel = label.get();
                PlatformUI.getWorkbench().getService(ICommandService.class).refreshElements(id, null);
            }
            return was != isEnabled();
        }
    }
}
