package org.sinterbench.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.extension.PluginException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.slice.Region;

/** Plans with strategies that a dropped-in jar declares. */
public class PluginTest {
    private static final String USER_FOLDER = "sinterbench.user";
    private static final Region FRAME = Region.rectangle(0, 0, 30, 30).minus(Region.rectangle(10, 10, 20, 20));

    /** Does what its one parameter says. */
    public static final class Scripted implements ScanStrategy {
        static final Parameter.Text ACTION = new Parameter.Text("action", "Action", false, "edge", "What to do.");

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(ACTION);
        }

        @Override
        public void plan(Region region, ScanContext context, ScanSink sink) {
            switch (context.get(ACTION)) {
                case "edge" -> sink.polyline(region.loop(0));
                case "clipped" -> new Clipper(region).clip(new double[] {-5, 15, 35, 15}, sink);
                case "hole" -> sink.mark(5, 15, 25, 15);
                case "nan" -> sink.polyline(new double[] {5, 5, Double.NaN, 5});
                case "grown" -> context.lines(region.inset(-0.1), 0).mark(sink);
                case "endless" -> {
                    ScanLines lines = context.lines(region, 0);
                    Stream.generate(() -> sink).forEach(lines::mark);
                }
                default -> throw new IllegalStateException("out of ideas");
            }
        }
    }

    @BeforeAll
    static void dropIn(@TempDir Path folder) throws IOException {
        Path jar = Files.createDirectory(folder.resolve("dropins")).resolve("scripted.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("plugin.xml"));
            zip.write(("<plugin><extension point='org.sinterbench.scan.scanStrategies'><strategy id='scripted' class='"
                            + Scripted.class.getName() + "'/></extension></plugin>")
                    .getBytes(StandardCharsets.UTF_8));
        }
        String before = System.setProperty(USER_FOLDER, folder.toString());
        try {
            ScanStrategies.POINT.require("scripted").instance();
        } finally {
            System.getProperties().compute(USER_FOLDER, (key, value) -> before);
        }
    }

    private static List<ScanBlock> plan(String action, double angle) {
        LayerPlanner planner = new LayerPlanner(Values.DEFAULTS
                .with(ScanSettings.STRATEGY, "scripted")
                .with(Scripted.ACTION, action)
                .with(ScanSettings.CONTOURS, 0)
                .with(ScanSettings.BEAM_OFFSET, 0.0)
                .with(ScanSettings.ANGLE, angle));
        return planner.plan(planner.prepare(layer -> FRAME, 0), 0, 0, 0, Progress.NONE);
    }

    @Test
    void marksOnTheBoundaryAndClippedMarksAreAccepted() {
        assertEquals(90, plan("edge", 0).get(0).markLength());
        List<ScanBlock> pieces = plan("clipped", 0);
        assertEquals(
                List.of(10.0, 10.0), pieces.stream().map(ScanBlock::markLength).toList());
        assertEquals(10, pieces.get(0).jumpTo(pieces.get(1)));
    }

    @ParameterizedTest
    @CsvSource({
        "hole, outside its region",
        "nan, outside its region",
        "grown, outside its region",
        "throw, out of ideas"
    })
    void aFaultNamesThePlugin(String action, String cause) {
        String message =
                assertThrows(PluginException.class, () -> plan(action, 0)).getMessage();
        assertTrue(message.contains("scripted.jar") && message.contains(cause), message);
    }

    @Test
    void anEndlessStrategyMeetsTheLimit() {
        assertTrue(assertThrows(InputException.class, () -> plan("endless", 0))
                .getMessage()
                .contains("5,000,000"));
    }

    @Test
    void anAngleThatTheStrategyIgnoresIsRefused() {
        assertTrue(assertThrows(InputException.class, () -> plan("edge", 30))
                .getMessage()
                .contains("cannot be turned"));
    }
}
