package org.sinterbench.ui.testing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.document.DocumentEditor;

/** Drives the workbench and waits for it. */
public final class Ui {
    private static final long TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(60);
    private static final int POLL_MS = 5;
    private static final int QUIET_POLLS = 4;

    private Ui() {}

    public static IWorkbenchPage page() {
        return Workbenches.page().orElseThrow();
    }

    /** Runs the event loop until the condition holds, and fails with {@code what} after a minute. */
    public static void until(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() - start < TIMEOUT_NANOS, "timed out waiting until " + what);
            AtomicBoolean polled = new AtomicBoolean();
            display.timerExec(POLL_MS, () -> polled.set(true));
            while (!polled.get()) {
                if (!display.readAndDispatch() && !polled.get()) {
                    display.sleep();
                }
            }
        }
    }

    /** Waits until no background work is left and its results have been shown. */
    public static void settle() {
        AtomicInteger quiet = new AtomicInteger();
        until("background work ends", () -> {
            boolean idle = Job.getJobManager().find(Tasks.FAMILY).length == 0
                    && !Display.getCurrent().readAndDispatch();
            return quiet.updateAndGet(polls -> idle ? polls + 1 : 0) > QUIET_POLLS;
        });
    }

    /** Opens a file as File &gt; Open does, and waits for it to load. */
    public static <E extends DocumentEditor<?>> E open(Path file, Class<E> type) {
        E editor = assertInstanceOf(type, Workbenches.open(file).orElseThrow());
        settle();
        assertTrue(editor.isLoaded(), () -> Widgets.text(Widgets.of(editor)));
        return editor;
    }

    public static IViewPart showView(String id) {
        IViewPart view = assertDoesNotThrow(() -> page().showView(id));
        settle();
        return view;
    }

    /** Closes all editors without saving, and the welcome page that follows the last. */
    public static void closeEditors() {
        do {
            page().closeAllEditors(false);
            settle();
        } while (page().getEditorReferences().length > 0);
    }

    public static boolean isEnabled(String commandId) {
        return PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(commandId)
                .isEnabled();
    }

    /** Runs a command, which must be enabled, and settles. */
    public static void run(String commandId) {
        try {
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(commandId, null);
        } catch (CommandException e) {
            fail(commandId, e);
        }
        settle();
    }

    /** Runs {@code opener}, lets {@code answer} work the dialog that appears, and waits for that to close. */
    public static void inDialog(Runnable opener, Consumer<Shell> answer) {
        Display display = Display.getCurrent();
        List<Shell> before = List.of(display.getShells());
        CompletableFuture<Shell> answered = new CompletableFuture<>();
        display.timerExec(POLL_MS, new Runnable() {
            @Override
            public void run() {
                Optional<Shell> dialog = Arrays.stream(display.getShells())
                        .filter(shell -> shell.isVisible() && !before.contains(shell))
                        .findFirst();
                if (dialog.isEmpty()) {
                    display.timerExec(answered.isDone() ? -1 : POLL_MS, this);
                    return;
                }
                try {
                    answer.accept(dialog.get());
                    answered.complete(dialog.get());
                } catch (RuntimeException | AssertionError failure) {
                    answered.completeExceptionally(failure);
                    dialog.filter(shell -> !shell.isDisposed()).ifPresent(Shell::close);
                }
            }
        });
        try {
            opener.run();
            until(
                    "a dialog has been answered",
                    () -> answered.isDone() && answered.join().isDisposed());
        } finally {
            answered.cancel(false);
        }
    }
}
