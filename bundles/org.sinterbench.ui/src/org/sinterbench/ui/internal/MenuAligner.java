package org.sinterbench.ui.internal;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Lines up a menu's labels. GTK keeps no column for icons, so entries without one get a blank. */
final class MenuAligner implements Listener {
    private static final int ICON_POINTS = 16;

    private final Image blank;

    private MenuAligner(Display display) {
        ImageData clear = new ImageData(ICON_POINTS, ICON_POINTS, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        clear.alphaData = new byte[ICON_POINTS * ICON_POINTS];
        blank = new Image(display, clear);
        display.disposeExec(blank::dispose);
    }

    static void install(Display display) {
        if (!SWT.getPlatform().equals("gtk")) {
            return;
        }
        Listener aligner = new MenuAligner(display);
        display.addFilter(SWT.Show, event -> {
            // As the last listener, it sees the entries that the others make.
            if (event.widget instanceof Menu menu) {
                menu.removeListener(SWT.Show, aligner);
                menu.addListener(SWT.Show, aligner);
            }
        });
    }

    @Override
    public void handleEvent(Event event) {
        List<MenuItem> items = List.of(((Menu) event.widget).getItems());
        if (items.stream().anyMatch(item -> item.getImage() != null)) {
            items.stream().filter(item -> item.getImage() == null).forEach(item -> item.setImage(blank));
        }
    }
}
