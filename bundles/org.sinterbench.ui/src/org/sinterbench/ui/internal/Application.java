package org.sinterbench.ui.internal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.sinterbench.core.InputException;
import org.sinterbench.core.file.Folders;

/** Starts the workbench. Its arguments are files to open. */
public final class Application implements IApplication {
    private static final int MAX_INSTANCES = 16;

    @Override
    public Object start(IApplicationContext context) throws IOException {
        Display.setAppName("Sinterbench");
        URL compactWidgets =
                FileLocator.toFileURL(Platform.getBundle(Settings.PLUGIN).getEntry("css/gtk.css"));
        System.setProperty("org.eclipse.swt.internal.gtk.cssFile", new File(compactWidgets.getFile()).getPath());
        if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null) {
            // There is no desktop session to join, and SWT would say so on the console.
            System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        }
        Display display = PlatformUI.createDisplay();
        try {
            Optional<String> refusal = claimWorkspace(Platform.getInstanceLocation());
            if (refusal.isPresent()) {
                MessageDialog.openError(null, "Sinterbench", refusal.get());
                return EXIT_OK;
            }
            Settings.values().get(Settings.THEME).apply();
            PlatformUI.createAndRunWorkbench(display, new Advisor(files((String[])
                    context.getArguments().get(IApplicationContext.APPLICATION_ARGS))));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    /** Leaves out options, and the value that follows one unless it is a file of a kind that we open. */
    static List<Path> files(String[] arguments) {
        return IntStream.range(0, arguments.length)
                .filter(i -> !arguments[i].startsWith("-"))
                .filter(i -> i == 0
                        || !arguments[i - 1].startsWith("-")
                        || Catalog.typeOf(Path.of(arguments[i])).isPresent())
                .mapToObj(i -> Path.of(arguments[i]))
                .toList();
    }

    /** Locks a workspace, a further one for each further instance. Returns the reason if it cannot. */
    @SuppressWarnings("deprecation") // Equinox expects a URL that is not escaped.
    private static Optional<String> claimWorkspace(Location location) {
        try {
            if (location.isSet()) {
                return location.lock()
                        ? Optional.empty()
                        : Optional.of("Another Sinterbench is using the workspace "
                                + location.getURL().getFile() + ".");
            }
            for (int instance = 1; instance <= MAX_INSTANCES; instance++) {
                Path folder = Files.createDirectories(
                        Folders.user().resolve(instance == 1 ? "workspace" : "workspace-" + instance));
                if (location.set(folder.toAbsolutePath().toFile().toURL(), true)) {
                    return Optional.empty();
                }
            }
            return Optional.of("Sinterbench is already running " + MAX_INSTANCES + " times.");
        } catch (IOException e) {
            return Optional.of(InputException.unwritable(Folders.user().resolve("workspace"), e)
                            .getMessage() + "\nSet SINTERBENCH_USER to a folder that can be written.");
        }
    }
}
