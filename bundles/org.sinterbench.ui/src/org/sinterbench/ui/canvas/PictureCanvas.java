package org.sinterbench.ui.canvas;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.ui.Icons;
import org.sinterbench.ui.Latest;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.internal.Theme;

/** What all canvases share: drawing off the UI thread, gestures, Fit, a message and saving as PNG. */
public abstract class PictureCanvas extends Canvas {
    private static final double ZOOM_PER_LINE = 1.07;
    private static final int CLICK_SLACK = 3;
    private static final int KEY_ZOOM_LINES = 3;

    private final Latest<Frame> frames = new Latest<>(this, this::showFrame, this::showFailure);
    private final MenuManager menu = new MenuManager();
    private Image image;
    private Shot shown;
    private boolean outdated = true;
    private String message = "";
    private String failure = "";
    private Point cursor;
    private Point pressed;
    private Drag drag;
    private boolean dragged;

    /** A fixed state of the scene and the view. */
    interface Shot {
        /** Returns 0xRRGGBB pixels from the top row down. Runs on any thread. */
        int[] render(int width, int height, double density);

        /** Says where a finished picture of this size belongs now that the view may have moved on. */
        default Rectangle place(Rectangle picture) {
            return picture;
        }
    }

    /** What a held mouse button does. */
    interface Drag {
        void move(Point from, Point to);

        default void end() {}
    }

    private record Frame(Shot shot, ImageData pixels) {}

    PictureCanvas(Composite parent) {
        super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> refresh());
        addListener(SWT.MouseDown, this::mouseDown);
        addListener(SWT.MouseMove, this::mouseMove);
        addListener(SWT.MouseUp, this::mouseUp);
        addListener(SWT.MouseEnter, event -> moveCursor(new Point(event.x, event.y)));
        addListener(SWT.MouseExit, event -> moveCursor(null));
        addListener(SWT.MouseWheel, event -> {
            event.doit = false;
            zoom(new Point(event.x, event.y), Math.pow(ZOOM_PER_LINE, event.count));
        });
        addListener(SWT.KeyDown, event -> {
            if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0) {
                key(Character.toLowerCase(event.character));
            }
        });
        addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        addListener(SWT.Dispose, event -> {
            setImage(null);
            menu.dispose();
        });
        Theme.onChange(this, this::refresh);
        menu.add(Icons.action("Fit\tF", "fit", this::fit));
        menu.add(Icons.action("Save Picture...", "picture", this::savePicture));
        setMenu(menu.createContextMenu(this));
    }

    /** Shows the whole scene. A canvas does so by itself for its first scene. */
    public abstract void fit();

    abstract Shot shot();

    /** Draws over the picture. The cursor is null when it is elsewhere. */
    abstract void paintOverlay(GC gc, Point cursorAt);

    abstract void zoom(Point at, double factor);

    abstract Drag press(Event event);

    abstract void click(Event event);

    /** Tells that the cursor has moved, or has left if null. */
    abstract void hover(Point at);

    void key(char key) {
        Point centre = new Point(getSize().x / 2, getSize().y / 2);
        switch (key) {
            case 'f' -> fit();
            case '+', '=' -> zoom(centre, Math.pow(ZOOM_PER_LINE, KEY_ZOOM_LINES));
            case '-' -> zoom(centre, Math.pow(ZOOM_PER_LINE, -KEY_ZOOM_LINES));
            default -> {}
        }
    }

    /** Shows a sentence across the middle, such as why there is nothing to see. "" removes it. */
    public void setMessage(String text) {
        message = text;
        redraw();
    }

    /** Draws the present scene at the screen's resolution, and waits for it. */
    public ImageData picture() {
        Point size = getSize();
        int zoom = deviceZoom();
        Image scene = toImage(render(shot(), size, zoom).pixels());
        Image whole = new Image(getDisplay(), Math.max(1, size.x), Math.max(1, size.y));
        GC gc = new GC(whole);
        try {
            gc.drawImage(scene, 0, 0);
            gc.setFont(smallFont());
            paintOverlay(gc, null);
            return whole.getImageData(zoom);
        } finally {
            gc.dispose();
            whole.dispose();
            scene.dispose();
        }
    }

    /** Writes {@link #picture} as PNG. */
    public void savePng(Path file) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {picture()};
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        loader.save(png, SWT.IMAGE_PNG);
        AtomicFile.write(file, png::writeTo);
    }

    /** Asks for a file and saves the picture in it. */
    public void savePicture() {
        try {
            Workbenches.chooseTarget("Save Picture", "picture", "png").ifPresent(this::savePng);
        } catch (InputException | JobException e) {
            Tasks.showError("Save Picture", e.getMessage());
        }
    }

    /** Asks for a new picture, which is drawn only once the canvas is visible. */
    final void refresh() {
        outdated = true;
        redraw();
    }

    private void paint(GC gc) {
        Point size = getSize();
        if (outdated) {
            outdated = false;
            Shot shot = shot();
            int zoom = deviceZoom();
            frames.follow(progress -> render(shot, size, zoom));
        }
        gc.setBackground(Palette.swt(Theme.current().paper()));
        gc.fillRectangle(getClientArea());
        if (image != null) {
            Rectangle from = image.getBounds();
            Rectangle to = shown.place(from);
            gc.drawImage(image, 0, 0, from.width, from.height, to.x, to.y, to.width, to.height);
        }
        gc.setFont(smallFont());
        if (failure.isEmpty()) {
            paintOverlay(gc, cursor);
        }
        if (!(failure + message).isEmpty()) {
            new Overlay(gc, getClientArea()).message(failure.isEmpty() ? message : failure);
        }
    }

    private static Frame render(Shot shot, Point size, int zoom) {
        int width = Math.max(1, size.x * zoom / 100);
        int height = Math.max(1, size.y * zoom / 100);
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * width * height);
        bytes.asIntBuffer().put(shot.render(width, height, zoom / 100.0));
        return new Frame(
                shot, new ImageData(width, height, 32, new PaletteData(0xFF0000, 0xFF00, 0xFF), 4, bytes.array()));
    }

    private void showFrame(Frame frame) {
        shown = frame.shot();
        failure = "";
        setImage(toImage(frame.pixels()));
        redraw();
    }

    private void showFailure(String reason) {
        failure = reason;
        setImage(null);
        redraw();
    }

    private Image toImage(ImageData pixels) {
        int drawnAt = deviceZoom();
        ImageDataProvider provider = zoom -> zoom == drawnAt
                ? pixels
                : pixels.scaledTo(
                        Math.max(1, pixels.width * zoom / drawnAt), Math.max(1, pixels.height * zoom / drawnAt));
        return new Image(getDisplay(), provider);
    }

    private void setImage(Image next) {
        if (image != null) {
            image.dispose();
        }
        image = next;
    }

    /** SWT publishes the percentage by which it scales points only as this property. */
    private static int deviceZoom() {
        return Integer.getInteger("org.eclipse.swt.internal.deviceZoom", 100);
    }

    private static Font smallFont() {
        String key = PictureCanvas.class.getName();
        if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
            JFaceResources.getFontRegistry()
                    .put(
                            key,
                            JFaceResources.getDialogFontDescriptor()
                                    .increaseHeight(-1)
                                    .getFontData());
        }
        return JFaceResources.getFont(key);
    }

    private void mouseDown(Event event) {
        forceFocus();
        if (event.button <= 2 && drag == null) {
            pressed = new Point(event.x, event.y);
            dragged = false;
            drag = press(event);
        }
    }

    private void mouseMove(Event event) {
        Point at = new Point(event.x, event.y);
        if (drag == null) {
            moveCursor(at);
        } else if (dragged || Math.abs(at.x - pressed.x) + Math.abs(at.y - pressed.y) > CLICK_SLACK) {
            dragged = true;
            moveCursor(null);
            drag.move(pressed, at);
            pressed = at;
        }
    }

    private void mouseUp(Event event) {
        Drag ended = drag;
        drag = null;
        if (ended != null && dragged) {
            ended.end();
        } else if (ended != null && event.button == 1) {
            click(event);
        }
    }

    private void moveCursor(Point at) {
        cursor = at;
        hover(at);
        redraw();
    }
}
