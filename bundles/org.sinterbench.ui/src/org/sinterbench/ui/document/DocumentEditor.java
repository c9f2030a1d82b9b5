package org.sinterbench.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.Listeners;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.TextStyle;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.form.Form;
import org.sinterbench.ui.internal.ActiveDocument;
import org.sinterbench.ui.internal.Catalog;
import org.sinterbench.ui.internal.FileInput;
import org.sinterbench.ui.internal.Modal;
import org.sinterbench.ui.internal.RecentFiles;
import org.sinterbench.ui.internal.Recovery;
import org.sinterbench.ui.internal.Settings;

/**
 * An editor of one file, whose content is an immutable model. It gives loading in the background, undo, saving and
 * recovery after a crash. Methods run on the UI thread unless they say otherwise.
 *
 * @param <M> the model
 */
public abstract class DocumentEditor<M> extends EditorPart implements ISaveablePart2 {
    private static final String RECOVERY = "recovery";

    private final Listeners listeners = new Listeners();
    private final SlowChanges<M> slowChanges = new SlowChanges<>(this);
    private final Runnable recoveryTimer = this::writeRecoveryCopy;
    private Composite root;
    private Banner banner;
    private Pages pages;
    private History<M> history;
    private M saved;
    private FileStamp stamp;
    private Recovery recovery;
    private boolean recoveryDue;
    private Job loading;

    /** Reads a file of any declared extension, or of the native one. Runs off the UI thread. */
    protected abstract M load(Path file, Progress progress, Warnings warnings);

    /**
     * The extension, without the dot, of the format that {@link #save} writes. "" for a document that is never saved.
     */
    protected abstract String nativeExtension();

    /** Writes the native format, atomically. Runs off the UI thread, also for recovery copies, so changes no state. */
    protected abstract void save(M model, Path file, Progress progress);

    /** Creates the controls once the model has loaded, in a parent with a fill layout. */
    protected abstract void createContent(Composite parent);

    /** Shows a model: the first, and each after a change, undo or redo. Views are told afterwards. */
    protected abstract void modelChanged(M model);

    /** The form for the Parameters view, asked for again after every {@link #fireChanged}. */
    public Optional<Form> form() {
        return Optional.empty();
    }

    /** The entries of File &gt; Export, asked for each time it opens. */
    public List<Export> exports() {
        return List.of();
    }

    /** G-code of moves alone, which a connected machine can run as it is. */
    public Optional<Export> program() {
        return Optional.empty();
    }

    /** Whether a command that declares a toggle state shows as pressed, asked again after every change. */
    public boolean isChecked(String commandId) {
        return false;
    }

    /**
     * Offers the active editor, which may still be loading, a file that is dropped on the window or has no editor of
     * its own. It returns true if it takes the file in.
     */
    public boolean absorb(Path file) {
        return false;
    }

    public final boolean isLoaded() {
        return history != null;
    }

    /** Work that ends after the editor has closed must leave it alone. */
    public final boolean isClosed() {
        return root.isDisposed();
    }

    /** The present model, once loaded. */
    public final M model() {
        return history.present();
    }

    public final Path file() {
        return ((FileInput) getEditorInput()).file();
    }

    public final Banner banner() {
        return banner;
    }

    /** Makes one undoable change, with a label such as "Duplicate". An equal model is no change. */
    public final void change(String label, UnaryOperator<M> edit) {
        apply(label, edit.apply(model()), false);
    }

    /** Like {@link #change}, for drags and typing: changes with one label are one step until the next click. */
    public final void adjust(String label, UnaryOperator<M> edit) {
        apply(label, edit.apply(model()), true);
    }

    /**
     * Makes a slow change as a job, after any earlier such change. If the user edits meanwhile, the work is done again
     * on the newer model.
     */
    public final void changeInBackground(String label, BiFunction<M, Progress, M> edit) {
        slowChanges.add(label, edit);
    }

    public final Optional<String> undoLabel() {
        return history.undoLabel();
    }

    public final Optional<String> redoLabel() {
        return history.redoLabel();
    }

    public final void undo() {
        history.undo();
        publish();
    }

    public final void redo() {
        history.redo();
        publish();
    }

    /** Runs the listener after every {@link #fireChanged}, until its owner is disposed. */
    public final void addListener(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }

    /** Tells views and listeners of a change. Call it for state outside the model, such as the selection. */
    public final void fireChanged() {
        listeners.fire();
        ActiveDocument.changed(this);
    }

    /** Writes an export as a job, and shows its warnings. */
    public final void export(Export export, Path target) {
        Warnings warnings = new Warnings();
        Tasks.run(
                "Exporting " + target.getFileName(),
                progress -> {
                    export.task().write(target, progress, warnings);
                    return target;
                },
                written -> {
                    Workbenches.status("Exported " + written);
                    if (!isClosed()) {
                        banner.showWarnings("export", warnings.list());
                    }
                });
    }

    /** Saves in the native format and goes on with that file. Returns false if that failed or was cancelled. */
    public final boolean saveAs(Path target) {
        M model = model();
        if (!Modal.run("Saving " + target.getFileName(), progress -> save(model, target, progress))) {
            return false;
        }
        saved = model;
        stamp = FileStamp.of(target);
        recovery.discard();
        banner.hide(RECOVERY);
        setFile(new FileInput(target));
        history.seal();
        firePropertyChange(PROP_INPUT);
        firePropertyChange(IEditorPart.PROP_DIRTY);
        RecentFiles.add(target);
        Workbenches.status("Saved " + target);
        fireChanged();
        return true;
    }

    @Override
    public final void doSave(IProgressMonitor monitor) {
        Optional<Path> target = savesInPlace()
                ? Optional.of(file()).filter(same -> !stamp.hasChanged() || SaveQuestions.mayReplaceChanged(same))
                : chooseTarget();
        if (!target.map(this::saveAs).orElse(false)) {
            monitor.setCanceled(true);
        }
    }

    /** Eclipse's own question speaks of a resource, and reads as if an imported file would be replaced. */
    @Override
    public final int promptToSaveOnClose() {
        return SaveQuestions.onClose("Save the changes to " + getPartName()
                + (savesInPlace() ? "?" : " in a new ." + nativeExtension() + " file?"));
    }

    @Override
    public final void doSaveAs() {
        chooseTarget().ifPresent(this::saveAs);
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return isLoaded() && !nativeExtension().isEmpty();
    }

    @Override
    public final boolean isDirty() {
        return isSaveAsAllowed() && model() != saved;
    }

    @Override
    public final void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof FileInput fileInput)) {
            throw new PartInitException("Only files can be edited.");
        }
        setSite(site);
        setFile(fileInput);
    }

    @Override
    public final void createPartControl(Composite parent) {
        root = Layouts.column(parent);
        banner = new Banner(root);
        pages = Layouts.filling(new Pages(root));
        Listener sealer = event -> Optional.ofNullable(history).ifPresent(History::seal);
        root.getDisplay().addFilter(SWT.MouseDown, sealer);
        root.addListener(SWT.Dispose, event -> {
            event.display.removeFilter(SWT.MouseDown, sealer);
            event.display.timerExec(-1, recoveryTimer);
            loading.cancel();
            slowChanges.cancel();
            if (isLoaded()) {
                recovery.discard();
            }
        });
        startLoading();
    }

    @Override
    public void setFocus() {
        pages.setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> adapter) {
        return adapter == Control.class ? adapter.cast(root) : super.getAdapter(adapter);
    }

    private boolean savesInPlace() {
        return FileNames.extension(file()).equals(nativeExtension()) && !Catalog.isSample(file());
    }

    private Optional<Path> chooseTarget() {
        return Workbenches.chooseTarget("Save As", FileNames.stem(file()), nativeExtension());
    }

    private void setFile(FileInput input) {
        setInput(input);
        setPartName(input.getName());
        recovery = new Recovery(input.file(), getSite().getId(), nativeExtension());
    }

    private void startLoading() {
        startLoading(recovery.find());
    }

    private void startLoading(Optional<Path> copy) {
        Path file = file();
        stamp = FileStamp.of(file);
        Warnings warnings = new Warnings();
        String title = "Opening " + file.getFileName();
        pages.showNotice(TextStyle.MUTED, title + "...", "Cancel", () -> loading.cancel());
        loading = Tasks.run(
                title,
                progress -> load(copy.orElse(file), progress, warnings),
                model -> ifOpen(() -> showLoaded(model, copy.isPresent(), warnings)),
                message -> ifOpen(() -> showLoadError(message, copy.isPresent())),
                () -> ifOpen(() ->
                        pages.showNotice(TextStyle.MUTED, "Opening was cancelled.", "Open Again", this::startLoading)));
    }

    private void showLoadError(String message, boolean ofCopy) {
        if (ofCopy) {
            banner.show(
                    RECOVERY,
                    "Unsaved work could not be recovered. " + message + " The copy is kept as " + recovery.setAside()
                            + ".");
            startLoading(Optional.empty());
        } else {
            pages.showNotice(TextStyle.ERROR, message, "Try Again", this::startLoading);
        }
    }

    private void showLoaded(M model, boolean recovered, Warnings warnings) {
        history = new History<>(model);
        saved = recovered ? null : model;
        banner.showWarnings("load", warnings.list());
        if (recovered) {
            banner.show(
                    RECOVERY,
                    "This is unsaved work, recovered after Sinterbench ended unexpectedly.",
                    "Revert to File",
                    this::revert);
        }
        createContent(pages.content);
        pages.showContent();
        publish();
        if (getSite().getPage().getActivePart() == this) {
            setFocus();
        }
    }

    private void revert() {
        Path file = file();
        FileStamp read = FileStamp.of(file);
        Tasks.run(
                "Opening " + file.getFileName(),
                progress -> load(file, progress, new Warnings()),
                model -> ifOpen(() -> {
                    saved = model;
                    stamp = read;
                    history.push("Revert", model, false);
                    publish();
                }));
    }

    private void ifOpen(Runnable action) {
        if (!isClosed()) {
            action.run();
        }
    }

    private void apply(String label, M next, boolean merges) {
        if (!next.equals(model())) {
            history.push(label, next, merges);
            publish();
        }
    }

    private void publish() {
        if (!isDirty()) {
            recovery.discard();
        } else if (!recoveryDue) {
            recoveryDue = true;
            root.getDisplay().timerExec(Settings.recoveryMillis(), recoveryTimer);
        }
        firePropertyChange(IEditorPart.PROP_DIRTY);
        modelChanged(model());
        fireChanged();
    }

    private void writeRecoveryCopy() {
        recoveryDue = false;
        if (isDirty()) {
            M model = model();
            recovery.write((copy, progress) -> save(model, copy, progress));
        }
    }
}
