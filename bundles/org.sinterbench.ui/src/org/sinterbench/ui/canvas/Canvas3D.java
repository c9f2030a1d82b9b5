package org.sinterbench.ui.canvas;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.ui.Latest;
import org.sinterbench.ui.internal.Theme;
import org.sinterbench.ui.internal.WorkbenchCommands;

/** Shows a {@link Scene3D}. With no OpenGL it says why; picking still works. */
public final class Canvas3D extends PictureCanvas {
    private static final double RADIANS_PER_POINT = 0.008;
    /** Below this sine of the elevation the XY plane is seen too nearly edge-on to point at. */
    private static final double GRAZING = 0.05;

    private static final int FLIGHT_STEPS = 12;
    private static final int FLIGHT_STEP_MS = 20;
    private static final int TRIAD = 24;

    /** Any higher, the triad would run into the legend. */
    private static final int LEAST_TRIAD_Y = 64;

    private final Latest<String> readouts = new Latest<>(this, this::showReadout, this::showReadout);
    private final Object bufferOwner = new Object();
    private Set<Canvas3D> linked = new HashSet<>(Set.of(this));
    private Scene3D scene = Scene3D.EMPTY;
    private Camera camera = Camera.INITIAL;
    private Bounds fitted;
    private boolean everShown;
    private boolean wireframe;
    private String readout = "";
    private ClickListener clicks = (pick, modifiers) -> {};
    private DragListener drags;

    /** Hears of a click on a solid, or on nothing. */
    @FunctionalInterface
    public interface ClickListener {
        /** The modifiers are SWT's state mask. */
        void clicked(Optional<Pick> pick, int modifiers);
    }

    /** Moves a solid in the XY plane. */
    public interface DragListener {
        /** Says whether a drag from here moves the solid. If not, it orbits. */
        boolean begins(Pick pick);

        /** Gives the movement since the last call, in mm. */
        void moved(Pick pick, double dx, double dy);

        default void ended(Pick pick) {}
    }

    public Canvas3D(Composite parent) {
        super(parent);
        GlDevice.register(bufferOwner);
        addListener(SWT.Dispose, event -> {
            linked.remove(this);
            GlDevice.release(bufferOwner);
        });
    }

    /** Counts the OpenGL buffers that all canvases hold, for leak checks. */
    public static int bufferCount() {
        return GlDevice.bufferCount();
    }

    /** Replaces the scene and keeps the camera. */
    public void setScene(Scene3D next) {
        scene = next;
        if (next == Scene3D.EMPTY) {
            // A hidden canvas draws no further frame that would free the buffers of its last.
            GlDevice.release(bufferOwner);
            GlDevice.register(bufferOwner);
        }
        if (!everShown && !next.frame.isEmpty()) {
            everShown = true;
            fit();
        }
        refresh();
    }

    @Override
    public void fit() {
        if (!scene.frame.isEmpty()) {
            moveCamera(camera.fitted(scene.frame, getSize().x, getSize().y));
            fitted = scene.frame;
        }
    }

    /** Turns to a standard view and fits. */
    public void look(StandardView view) {
        moveCamera(camera.turned(camera.target(), view.azimuth, view.elevation));
        fit();
    }

    /** Glides to show a box. Any other move of the camera ends the flight. */
    public void flyTo(Bounds box) {
        if (!box.isEmpty()) {
            fly(camera, camera.fitted(box, getSize().x, getSize().y), 1);
        }
    }

    public boolean isWireframe() {
        return wireframe;
    }

    public void setWireframe(boolean on) {
        wireframe = on;
        refresh();
        WorkbenchCommands.update();
    }

    /** Makes another canvas, and those linked to it, share this one's camera. */
    public void link(Canvas3D other) {
        linked.addAll(other.linked);
        linked.forEach(canvas -> canvas.linked = linked);
        moveCamera(camera);
    }

    public void onClick(ClickListener listener) {
        clicks = listener;
    }

    public void onDrag(DragListener listener) {
        drags = listener;
    }

    /** Finds the solid with an id that is seen at a point of the canvas. */
    public Optional<Pick> pick(int x, int y) {
        return Picker.pick(scene, toWorld(new Point(x, y)), camera.forward(), false);
    }

    /** Where a world point is on the canvas. */
    public Point toScreen(double x, double y, double z) {
        Vector3d seen = camera.view().transformPosition(new Vector3d(x, y, z)).mul(camera.scale());
        return new Point((int) Math.round(getSize().x / 2.0 + seen.x), (int) Math.round(getSize().y / 2.0 - seen.y));
    }

    @Override
    Shot shot() {
        if (fitted != null) {
            Camera resized = camera.fitted(fitted, getSize().x, getSize().y);
            if (!resized.equals(camera)) {
                camera = resized;
                clearReadout();
                linked.stream().filter(other -> other != this).forEach(other -> other.setCamera(resized));
            }
        }
        GlFrame.Subject subject = new GlFrame.Subject(scene, camera, wireframe, Theme.current());
        return (width, height, density) -> GlDevice.render(bufferOwner, subject, width, height, density);
    }

    @Override
    void paintOverlay(GC gc, Point cursor) {
        if (scene.extent.isEmpty()) {
            return;
        }
        Overlay overlay = new Overlay(gc, getClientArea());
        overlay.legend(scene.legend, 4, 4);
        overlay.scaleBar(camera.scale());
        int x = TRIAD + 18;
        int y = getSize().y - TRIAD - 40;
        int[] colors = {Palette.RED, Palette.GREEN, Palette.BLUE};
        gc.setAntialias(SWT.ON);
        gc.setLineWidth(2);
        for (int axis = 0; axis < 3 && y > LEAST_TRIAD_Y; axis++) {
            Vector3d tip = camera.view().transformDirection(new Vector3d().setComponent(axis, TRIAD));
            if (Math.hypot(tip.x, tip.y) > 2) {
                Vector3d label = new Vector3d(tip.x, tip.y, 0).normalize(8).add(tip);
                overlay.text("XYZ".substring(axis, axis + 1), x + label.x, y - label.y, 0.5, 0.5, colors[axis]);
                gc.drawLine(x, y, x + (int) Math.round(tip.x), y - (int) Math.round(tip.y));
            }
        }
        if (cursor != null && !readout.isEmpty()) {
            overlay.readout(readout);
        }
    }

    @Override
    void zoom(Point at, double factor) {
        moveCamera(camera.zoomed(at.x - getSize().x / 2.0, getSize().y / 2.0 - at.y, factor));
    }

    @Override
    Drag press(Event event) {
        if (event.button == 2 || (event.stateMask & SWT.SHIFT) != 0) {
            return (from, to) -> moveCamera(camera.panned(to.x - from.x, from.y - to.y));
        }
        Optional<Pick> pick = Picker.pick(scene, toWorld(new Point(event.x, event.y)), camera.forward(), true);
        if (drags != null
                && pick.isPresent()
                && pick.get().id() != null
                && Math.abs(camera.forward().z) > GRAZING
                && drags.begins(pick.get())) {
            return slide(pick.get());
        }
        Vector3dc pivot = pick.map(Pick::point).orElseGet(this::pivotAtCentre);
        return (from, to) -> moveCamera(camera.turned(
                pivot,
                camera.azimuth() - (to.x - from.x) * RADIANS_PER_POINT,
                camera.elevation() + (to.y - from.y) * RADIANS_PER_POINT));
    }

    /** The point in the middle of the canvas that is as deep as the middle of the scene. */
    private Vector3d pivotAtCentre() {
        Vector3d forward = camera.forward();
        return new Vector3d(camera.target())
                .fma(Camera.centre(scene.frame).sub(camera.target()).dot(forward), forward);
    }

    private Drag slide(Pick pick) {
        return new Drag() {
            @Override
            public void move(Point from, Point to) {
                Vector3d step = onPlate(toWorld(to), camera.forward()).sub(onPlate(toWorld(from), camera.forward()));
                drags.moved(pick, step.x, step.y);
            }

            @Override
            public void end() {
                drags.ended(pick);
            }
        };
    }

    @Override
    void click(Event event) {
        clicks.clicked(pick(event.x, event.y), event.stateMask);
    }

    @Override
    void hover(Point at) {
        if (at == null) {
            clearReadout();
            return;
        }
        Scene3D seen = scene;
        Vector3d through = toWorld(at);
        Vector3d forward = camera.forward();
        double resolution = 1 / camera.scale();
        readouts.follow(progress -> Picker.pick(seen, through, forward, true)
                .map(Pick::point)
                .or(() -> Math.abs(forward.z) > GRAZING ? Optional.of(onPlate(through, forward)) : Optional.empty())
                .map(point -> "X " + Ticks.label(point.x(), resolution) + "   Y " + Ticks.label(point.y(), resolution)
                        + "   Z " + Ticks.label(point.z(), resolution) + " mm")
                .orElse(""));
    }

    @Override
    void key(char key) {
        if (key >= '1' && key < '1' + StandardView.values().length) {
            look(StandardView.values()[key - '1']);
        } else if (key == 'w') {
            setWireframe(!wireframe);
        } else {
            super.key(key);
        }
    }

    private void clearReadout() {
        readouts.cancel();
        readout = "";
    }

    private void showReadout(String text) {
        readout = text;
        redraw();
    }

    private Vector3d toWorld(Point at) {
        return camera.toWorld(at.x - getSize().x / 2.0, getSize().y / 2.0 - at.y);
    }

    private static Vector3d onPlate(Vector3d through, Vector3d forward) {
        return new Vector3d(through).fma(-through.z / forward.z, forward);
    }

    private void fly(Camera start, Camera goal, int step) {
        Camera reached = start.toward(goal, (1 - Math.cos(Math.PI * step / FLIGHT_STEPS)) / 2);
        moveCamera(reached);
        if (step < FLIGHT_STEPS) {
            getDisplay().timerExec(FLIGHT_STEP_MS, () -> {
                if (!isDisposed() && camera == reached) {
                    fly(start, goal, step + 1);
                }
            });
        }
    }

    private void moveCamera(Camera next) {
        linked.forEach(canvas -> canvas.setCamera(next));
    }

    private void setCamera(Camera next) {
        clearReadout();
        camera = next;
        fitted = null;
        refresh();
    }
}
