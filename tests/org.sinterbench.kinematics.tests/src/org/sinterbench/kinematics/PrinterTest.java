package org.sinterbench.kinematics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.testing.Checkout;
import org.sinterbench.testing.Mutations;

class PrinterTest {
    private static final Printer EXAMPLE = new Printer(Values.DEFAULTS);

    /** The example with every length changed and its rails leaning. */
    private static Printer randomPrinter(Random random) {
        Values values = Values.DEFAULTS;
        for (PrinterSettings.OfChain chain : PrinterSettings.OF_CHAINS) {
            for (Parameter.Decimal length : List.of(
                    chain.link(),
                    chain.connector(),
                    chain.rail().x(),
                    chain.rail().y(),
                    chain.rail().z(),
                    chain.joint().x(),
                    chain.joint().y(),
                    chain.joint().z())) {
                values = values.with(length, length.defaultValue() + 30 * (random.nextDouble() - 0.5));
            }
            values = values.with(chain.direction().x(), 0.1 * random.nextDouble())
                    .with(chain.direction().y(), -0.1 * random.nextDouble());
        }
        return new Printer(values.with(PrinterSettings.TABLE.x(), 7.0));
    }

    private static Stream<Pose> reachable(Printer printer, Random random) {
        return Stream.generate(() -> new Pose(
                        new Triple(
                                600 * random.nextDouble() - 300,
                                600 * random.nextDouble() - 300,
                                700 * random.nextDouble()),
                        80 * random.nextDouble() - 40,
                        720 * random.nextDouble() - 360))
                .filter(pose -> printer.violations(pose).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7})
    void linksHaveTheirLengthAndForwardUndoesInverse(long seed) {
        Random random = new Random(seed * 104_729);
        Printer printer = seed == 0 ? EXAMPLE : randomPrinter(random);
        reachable(printer, random).limit(500).forEach(pose -> {
            double[] carriages = printer.inverse(pose).carriages();
            Vector3d table = new Vector3d(printer.table().toArray());
            for (int i = 0; i < carriages.length; i++) {
                Chain chain = printer.chains().get(i);
                Vector3d joint = new Vector3d(pose.position().toArray())
                        .sub(table)
                        .rotateZ(Math.toRadians(pose.table()))
                        .add(table)
                        .add(new Vector3d(chain.platformJoint().toArray()).rotateX(Math.toRadians(pose.tilt())));
                assertEquals(
                        chain.link(),
                        joint.distance(new Vector3d(chain.railDirection().toArray())
                                .mul(carriages[i] + chain.connector())
                                .add(new Vector3d(chain.railStart().toArray()))),
                        1e-5);
            }
            assertArrayEquals(
                    pose.toArray(),
                    printer.forward(carriages, pose.table()).orElseThrow().toArray(),
                    1e-9);
        });
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void derivativesAgreeWithFiniteDifferences(long seed) {
        Random random = new Random(seed * 7919);
        Printer printer = randomPrinter(random);
        reachable(printer, random).limit(100).forEach(pose -> {
            double[] speed = random.doubles(4, -20, 20).toArray();
            double[] acceleration = random.doubles(4, -50, 50).toArray();
            Triple start = printer.inMachine(pose);
            DoubleFunction<Jacobian> at = time -> {
                double[] move = IntStream.range(0, 4)
                        .mapToDouble(i -> speed[i] * time + acceleration[i] * time * time / 2)
                        .toArray();
                return printer.inverse(
                        new Pose(start.plus(new Triple(move[0], move[1], move[2])), pose.tilt() + move[3], 0));
            };
            double h = 3e-4;
            for (int i = 0; i < 4; i++) {
                double before = at.apply(-h).carriages()[i];
                double after = at.apply(h).carriages()[i];
                double first = (after - before) / (2 * h);
                double second = (after - 2 * at.apply(0).carriages()[i] + before) / (h * h);
                assertEquals(first, at.apply(0).speeds(speed)[i], 1e-5 * (1 + Math.abs(first)));
                assertEquals(second, at.apply(0).accelerations(speed, acceleration)[i], 1e-4 * (1 + Math.abs(second)));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 700, 0, 1, TRAVEL",
        "220, 0, 300, 0, 1, RAIL_ANGLE",
        "0, 0, 59, 0, 0, TABLE",
        "0, 0, 300, 41, 0, TILT",
        "-400, 0, 300, 0, 1, LINK_LENGTH",
        "0, -200, 300, 40, 2, PLATFORM_ANGLE",
        "0, 320, 300, 0, 1, LATERAL_ANGLE"
    })
    void anUnreachablePoseNamesItsChainAndLimit(double x, double y, double z, double tilt, int chain, Limit limit) {
        List<Violation> violations = EXAMPLE.violations(new Pose(new Triple(x, y, z), tilt, 0));
        assertTrue(
                violations.stream().anyMatch(violation -> violation.chain() == chain && violation.limit() == limit),
                violations.toString());
    }

    @Test
    void theExampleIsStiffAtNoTiltAndEvenlySetJointsAreNot() {
        assertTrue(reachable(EXAMPLE, new Random(1))
                .limit(500)
                .map(pose -> new Pose(pose.position(), 0, pose.table()))
                .filter(pose -> EXAMPLE.violations(pose).isEmpty())
                .allMatch(pose -> EXAMPLE.inverse(pose).conditioning() > 0.2));
        Printer even = new Printer(Values.ofTexts(Map.of(
                "joint-1-y",
                "0",
                "rail-1-y",
                "0",
                "joint-3-y",
                "0",
                "rail-3-y",
                "0",
                "joint-2-y",
                "50",
                "rail-2-y",
                "370")));
        assertTrue(even.isSingularAtCenter());
        assertEquals(0, even.inverse(even.center()).conditioning(), 1e-9);
    }

    @Test
    void theSampleFileIsTheExampleAndAMistypedKeyIsNamed(@TempDir Path folder) throws IOException {
        Path sample = Checkout.root().resolve("releng/samples/printer.kin");
        assertEquals(
                Values.DEFAULTS.explicit(ParameterGroup.flatten(PrinterSettings.GROUPS)), PrinterSettings.read(sample));
        Path file = Files.writeString(
                folder.resolve("a.kin"), Files.readString(sample).replace("link-2", "lnk-2"));
        assertTrue(assertThrows(InputException.class, () -> PrinterSettings.read(file))
                .getMessage()
                .contains("Did you mean link-2?"));
        Mutations.check(Files.readAllBytes(sample), file, 200, PrinterSettings::read);
    }

    @Test
    void aMachineWithFlatRailsStaysUnderThem() {
        Values values = Values.DEFAULTS;
        for (PrinterSettings.OfChain chain : PrinterSettings.OF_CHAINS) {
            Triple outward = new Triple(1, 0, 0).turned(90 * (chain.number() - 1));
            Triple start = chain.joint().read(values).plus(outward.times(900));
            values = values.with(chain.rail().x(), start.x())
                    .with(chain.rail().y(), start.y())
                    .with(chain.rail().z(), 600.0)
                    .with(chain.direction().x(), -outward.x())
                    .with(chain.direction().y(), -outward.y())
                    .with(chain.direction().z(), 0.0);
        }
        Printer flat = new Printer(values);
        Pose under = new Pose(new Triple(10, -20, 300), 5, 0);
        assertArrayEquals(
                under.toArray(),
                flat.forward(flat.inverse(under).carriages(), 0).orElseThrow().toArray(),
                1e-9);
        assertEquals(List.of(), flat.violations(under));
        assertEquals(
                Limit.PLATFORM_ANGLE,
                flat.violations(new Pose(new Triple(10, -20, 900), -5, 0))
                        .get(0)
                        .limit());
    }
}
