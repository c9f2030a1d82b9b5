package org.sinterbench.ui.internal;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets up the window. Its menus and tool bar are in plugin.xml. */
public final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final String NAME = "Sinterbench";
    private static final Point LARGEST_START = new Point(1680, 1000);
    private static final int STATUS_MS = 10_000;
    private static final Runnable CLEAR_STATUS = () -> setStatus(null);
    private static IStatusLineManager statusLine;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    public static void showStatus(String message) {
        setStatus(message);
        Display.getCurrent().timerExec(STATUS_MS, CLEAR_STATUS);
    }

    private static void setStatus(String message) {
        statusLine.setMessage(message);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(
                new Point(Math.min(screen.width, LARGEST_START.x), Math.min(screen.height, LARGEST_START.y)));
        configurer.setTitle(NAME);
        configurer.setShowCoolBar(true);
        configurer.setShowStatusLine(true);
        configurer.setShowProgressIndicator(true);
        configurer.setShowPerspectiveBar(false);
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(new FileDrop());
        statusLine = configurer.getActionBarConfigurer().getStatusLineManager();
        WorkbenchCommands.install();
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        ActiveDocument tracker = new ActiveDocument();
        window.getPartService().addPartListener(tracker);
        tracker.checkSoon();
        PerspectiveSwitcher.follow(window);
        FocusKeeper.watch(window.getShell());
        MenuAligner.install(window.getShell().getDisplay());
        StripEraser.watch(window.getShell());
        ActiveDocument.listen(window.getShell(), WorkbenchCommands::update);
        ActiveDocument.listen(window.getShell(), this::showTitle);
        if (window.getShell().getData(DND.DROP_TARGET_KEY) == null) {
            DropTarget target = new DropTarget(window.getShell(), DND.DROP_COPY | DND.DROP_DEFAULT);
            target.setTransfer(FileTransfer.getInstance());
            target.addDropListener(new FileDrop());
        }
    }

    /** Tells several instances apart in a task bar. */
    private void showTitle() {
        getWindowConfigurer()
                .setTitle(NAME
                        + ActiveDocument.get()
                                .map(editor -> " - " + editor.getPartName())
                                .orElse(""));
    }

    /** Always a copy: after a move the source would delete the file. */
    private static final class FileDrop extends DropTargetAdapter {
        @Override
        public void dragEnter(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
        }

        @Override
        public void dragOperationChanged(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
        }

        @Override
        public void drop(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
            if (event.data instanceof String[] names) {
                event.display.asyncExec(
                        () -> FileOpener.drop(Arrays.stream(names).map(Path::of).toList()));
            }
        }
    }
}
