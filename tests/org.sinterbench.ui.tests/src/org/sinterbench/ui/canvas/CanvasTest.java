package org.sinterbench.ui.canvas;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.joml.Matrix4d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.ui.testing.ErrorLog;
import org.sinterbench.ui.testing.Pixels;
import org.sinterbench.ui.testing.Ui;
import org.sinterbench.ui.testing.Widgets;

class CanvasTest {
    private static final Mesh TORUS = Tori.torus(20, 5, 64);

    private final Shell shell = new Shell(Display.getCurrent());

    @AfterEach
    void close() {
        shell.dispose();
        Ui.settle();
        assertEquals(0, Canvas3D.bufferCount());
        ErrorLog.assertEmpty();
    }

    private <C extends PictureCanvas> C open(Function<Composite, C> factory) {
        shell.setLayout(new FillLayout());
        C canvas = factory.apply(shell);
        shell.setSize(480, 400);
        shell.open();
        shell.layout();
        Ui.settle();
        return canvas;
    }

    private Canvas3D fromAbove(Scene3D.Builder scene) {
        Canvas3D canvas = open(Canvas3D::new);
        canvas.setScene(scene.build());
        canvas.look(StandardView.TOP);
        Ui.settle();
        return canvas;
    }

    private static void assertHue(int color, PictureCanvas canvas, Point at) {
        int drawn = Pixels.at(canvas, at);
        assertTrue(Pixels.hueOf(color).test(drawn), Integer.toHexString(drawn));
    }

    @Test
    void aSectionHasTheAreaOfTheClosedForm() {
        Canvas3D canvas = fromAbove(
                Scene3D.builder().add(Solid.of(TORUS).color(Palette.BLUE)).section(8));
        double pixelsPerMm = (canvas.toScreen(1000, 0, 0).x - canvas.toScreen(0, 0, 0).x)
                / 1000.0
                * canvas.picture().width
                / canvas.getSize().x;
        double ring = 2 * Math.PI * 20 * 2 * Math.sqrt(5 * 5 - 3 * 3);
        assertEquals(
                ring, Pixels.count(canvas, Pixels.hueOf(Palette.ORANGE)) / (pixelsPerMm * pixelsPerMm), 0.03 * ring);
    }

    @Test
    void backFacesShowButAMirroredSolidIsNotInsideOut() {
        int[] reversed = IntStream.range(0, TORUS.corners().length)
                .map(i -> TORUS.corners()[TORUS.corners().length - 1 - i])
                .toArray();
        Canvas3D canvas = fromAbove(Scene3D.builder()
                .add(Solid.of(TORUS)
                        .color(Palette.BLUE)
                        .at(new Matrix4d().translate(60, 0, 0).scale(-1, 1, 1)))
                .add(Solid.of(new Mesh(TORUS.coordinates(), reversed)).color(Palette.BLUE)));
        assertHue(Palette.BLUE, canvas, canvas.toScreen(80, 0, 0));
        assertHue(Palette.PURPLE, canvas, canvas.toScreen(20, 0, 0));
        assertEquals(3, Canvas3D.bufferCount(), "the coordinates are shared");
    }

    @Test
    void colouredTrianglesScalarsLinesAndPointsAreDrawn() {
        int[] colors = IntStream.range(0, TORUS.triangleCount())
                .map(i -> i < TORUS.triangleCount() / 2 ? Palette.GREEN : 0)
                .toArray();
        float[] xs = new float[TORUS.vertexCount()];
        IntStream.range(0, xs.length).forEach(i -> xs[i] = TORUS.coordinates()[3 * i]);
        ColorScale scale = ColorMap.DIVERGING.over(-10, 10);
        Canvas3D canvas = fromAbove(Scene3D.builder()
                .add(Solid.of(TORUS).color(Palette.BLUE).triangleColors(colors))
                .add(Solid.of(TORUS).scalars(xs, scale).at(new Matrix4d().translate(60, 0, 0)))
                .lines(new float[] {-8, 0, 0, 8, 0, 0}, Palette.ORANGE, 5)
                .points(new float[] {60, 0, 0}, Palette.PURPLE, 9));
        assertHue(Palette.GREEN, canvas, canvas.toScreen(0, 20, 0));
        assertHue(Palette.BLUE, canvas, canvas.toScreen(0, -20, 0));
        assertHue(scale.color(20), canvas, canvas.toScreen(80, 0, 0));
        assertHue(scale.color(-20), canvas, canvas.toScreen(40, 0, 0));
        assertHue(Palette.ORANGE, canvas, canvas.toScreen(0, 0, 0));
        assertHue(Palette.PURPLE, canvas, canvas.toScreen(60, 0, 0));
        canvas.setScene(Scene3D.EMPTY);
        canvas.picture();
        assertEquals(0, Canvas3D.bufferCount());
    }

    @Test
    void aPickedSolidFollowsTheMouse() {
        Canvas3D canvas =
                fromAbove(Scene3D.builder().add(Solid.of(TORUS).id("ring").at(new Matrix4d().translate(100, 0, 0))));
        Point hole = canvas.toScreen(100, 0, 0);
        Point top = canvas.toScreen(120, 0, 10);
        assertEquals(Optional.empty(), canvas.pick(hole.x, hole.y));
        Pick pick = canvas.pick(top.x, top.y).orElseThrow();
        assertEquals("ring", pick.id());
        assertEquals(0, pick.point().distance(120, 0, 10), 0.2);
        double[] moved = new double[2];
        canvas.onDrag(new Canvas3D.DragListener() {
            @Override
            public boolean begins(Pick at) {
                return true;
            }

            @Override
            public void moved(Pick at, double dx, double dy) {
                moved[0] += dx;
                moved[1] += dy;
            }
        });
        canvas.look(StandardView.ISOMETRIC);
        Widgets.drag(canvas, canvas.toScreen(120, 0, 10), canvas.toScreen(110, 7, 10));
        assertArrayEquals(new double[] {-10, 7}, moved, 0.4);
    }

    @Test
    void linkedCamerasZoomAtTheCursorOrbitAndFlyTogether() {
        Canvas3D other = new Canvas3D(shell);
        Canvas3D canvas = fromAbove(Scene3D.builder().add(Solid.of(TORUS)));
        canvas.link(other);
        Point anchor = canvas.toScreen(20, 0, 10);
        Point far = canvas.toScreen(-20, 0, 10);
        Widgets.mouse(canvas, SWT.MouseWheel, anchor, 3);
        assertEquals(anchor.x, canvas.toScreen(20, 0, 10).x, 1);
        assertTrue(canvas.toScreen(-20, 0, 10).x < far.x - 20);
        Widgets.drag(canvas, anchor, new Point(anchor.x, anchor.y - 80));
        assertEquals(anchor.y, canvas.toScreen(20, 0, 10).y, 1);
        assertTrue(canvas.toScreen(20, 0, 0).y > anchor.y + 10);
        assertEquals(canvas.toScreen(20, 0, 0).y, other.toScreen(20, 0, 0).y);
        canvas.flyTo(new Bounds(-21, -1, 9, -19, 1, 11));
        Ui.until("the flight ends", () -> Math.abs(other.toScreen(-20, 0, 10).x - other.getSize().x / 2) <= 1);
    }

    @Test
    void theFlatCanvasZoomsPansAndReportsClicksInTheWorld(@TempDir Path folder) {
        Canvas2D canvas = open(Canvas2D::new);
        canvas.setScene(Scene2D.builder()
                .fill(List.of(Tori.circle(10), Tori.circle(5)), Palette.GREEN, 1)
                .build());
        Point anchor = canvas.toScreen(7, 0);
        Widgets.mouse(canvas, SWT.MouseWheel, anchor, 6);
        Widgets.drag(canvas, anchor, new Point(anchor.x - 30, anchor.y + 20));
        assertEquals(anchor.x - 30, canvas.toScreen(7, 0).x, 1);
        assertEquals(Palette.GREEN, Pixels.at(canvas, canvas.toScreen(7.2, 0.3)));
        List<Pointer> clicks = new ArrayList<>();
        canvas.onClick(clicks::add);
        Widgets.drag(canvas, canvas.toScreen(3, 4), canvas.toScreen(3, 4));
        assertEquals(OptionalInt.of(1), clicks.get(0).nearestSegment(new float[] {0, 3, 9, 3, 0, 4, 9, 4}));
        assertEquals(OptionalInt.empty(), clicks.get(0).nearestSegment(new float[] {5, 4, 9, 4}));
        canvas.fit();
        assertEquals(anchor, canvas.toScreen(7, 0));
        canvas.savePng(folder.resolve("a.png"));
        ImageData saved = new ImageData(folder.resolve("a.png").toString());
        Point green = canvas.toScreen(7.2, 0.3);
        int scale = saved.width / canvas.getSize().x;
        assertEquals(new RGB(0, 0x9E, 0x73), saved.palette.getRGB(saved.getPixel(green.x * scale, green.y * scale)));
    }

    @Test
    void theMarginMakesRoomForSurveyCoordinates() {
        Canvas2D canvas = open(Canvas2D::new);
        canvas.setScene(Scene2D.builder()
                .frame(new Bounds(500_000, 5_400_000, 0, 500_100, 5_400_100, 0))
                .build());
        Ui.settle();
        ImageData picture = canvas.picture();
        assertEquals(
                1,
                IntStream.range(0, picture.height)
                        .flatMap(y -> IntStream.of(picture.getPixel(0, y), picture.getPixel(1, y)))
                        .distinct()
                        .count(),
                "no digit runs off the left edge");
        assertTrue(canvas.toScreen(500_000, 0).x > canvas.inside().x);
    }

    @Test
    void aPlotsCursorStaysWithinTheDataAndLogarithmsSkipZero() {
        Plot plot = open(Plot::new);
        plot.setChart(Chart.of("Rank", "Value")
                .logY()
                .line("", new double[] {1, 2, 3, 4}, new double[] {1000, 10, 0.1, 0}, Palette.BLUE));
        assertEquals(new Bounds(1, -1, 0, 3, 3, 0), plot.scene.frame);
        List<Double> positions = new ArrayList<>();
        plot.onCursor(positions::add);
        Widgets.drag(plot, new Point(100, 100), new Point(5000, 100));
        assertEquals(List.of(3.0), positions);
        assertTrue(Pixels.count(plot, Pixels.hueOf(Palette.BLUE)) > 300);
    }
}
