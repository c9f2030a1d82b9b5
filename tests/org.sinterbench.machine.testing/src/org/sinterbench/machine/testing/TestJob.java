package org.sinterbench.machine.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.plan.PartScan;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.job.plan.ScanLayer;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.CheckedJob;
import org.sinterbench.machine.Consent;
import org.sinterbench.machine.Phase;
import org.sinterbench.machine.Step;
import org.sinterbench.machine.contract.Rig;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.scan.ScanBlock;
import org.sinterbench.slice.Region;

/** A job of given marks, with the profile and the checks that go with the firmware stand-ins. */
public record TestJob(List<ScanLayer> layers) implements ScanJob {
    public static final double THICKNESS = 0.05;
    public static final double DOSE = 0.1;

    /** Quick sequences for a bench with a recoater on A and a feed piston on B. */
    public static final Values PROFILE = Values.ofTexts(Map.of(
            "sequence-lower", "G91\nG1 Z-{thickness} F100",
            "sequence-feed", "G91\nG1 B{dose} F200",
            "sequence-recoat", "G1 A100 F240000\nG1 A0",
            "boot-time", "0.05",
            "opal-warm-up", "0.01"));

    /** Makes layers of a square contour and some hatches, each layer in a place of its own. */
    public static TestJob of(int layerCount, int hatches, double speed) {
        List<ScanLayer> layers = new ArrayList<>();
        for (int i = 0; i < layerCount; i++) {
            float x = 20 + 10 * i;
            float[] lines = new float[4 * hatches];
            for (int h = 0; h < hatches; h++) {
                System.arraycopy(new float[] {x + 1, 21 + h / 8f, x + 7, 21 + h / 8f}, 0, lines, 4 * h, 4);
            }
            layers.add(layer(
                    i,
                    (i + 1) * THICKNESS,
                    new ScanBlock(
                            ScanBlock.Role.CONTOUR,
                            ScanBlock.Skin.CORE,
                            ScanBlock.Shape.POLYLINE,
                            new float[] {x, 20, x + 8, 20, x + 8, 28, x, 28, x, 20},
                            80,
                            2 * speed),
                    hatch(160, speed, lines)));
        }
        return new TestJob(layers);
    }

    public static ScanBlock hatch(double power, double speed, float... points) {
        return new ScanBlock(ScanBlock.Role.HATCH, ScanBlock.Skin.CORE, ScanBlock.Shape.SEGMENTS, points, power, speed);
    }

    public static ScanLayer layer(int index, double z, ScanBlock... blocks) {
        return new ScanLayer(index, z, List.of(new PartScan(0, List.of(blocks))), List.of());
    }

    public CheckedJob checked(Bench bench) {
        return CheckedJob.of("test", this, bench, new Workers(1), new Warnings(), Progress.NONE);
    }

    /**
     * Asserts that every planned mark was burned, each on its own layer's powder, that nothing else was, and that each
     * layer was lowered, fed and spread once.
     *
     * @return how many marks were burned more than once
     */
    public int assertBuiltOn(Firmware firmware) {
        synchronized (firmware) {
            assertEquals(List.of(), firmware.violations());
            Mechanics bench = firmware.mechanics();
            List<String> planned = new ArrayList<>();
            for (ScanLayer layer : layers) {
                for (ScanBlock block : layer.blocks()) {
                    float[] xy = block.points();
                    for (int at = 0; at + 3 < xy.length; at += block.stride()) {
                        Rig.Burn burn = new Rig.Burn(
                                xy[at], xy[at + 1], xy[at + 2], xy[at + 3], block.power() / 200, block.speed());
                        planned.add(describe(new Mechanics.Exposure(
                                burn, -layer.z(), (layer.index() + 1) * DOSE, layer.index() + 1)));
                    }
                }
            }
            List<String> burned =
                    bench.exposures().stream().map(TestJob::describe).toList();
            assertEquals(planned, burned.stream().distinct().toList());
            assertEquals(-layers.size() * THICKNESS, bench.z(), 1e-6);
            assertEquals(layers.size(), bench.sweeps());
            assertFalse(firmware.isLaserOn());
            return burned.size() - planned.size();
        }
    }

    private static String describe(Mechanics.Exposure exposure) {
        Rig.Burn burn = exposure.burn();
        return DoubleStream.of(
                        burn.fromX(),
                        burn.fromY(),
                        burn.toX(),
                        burn.toY(),
                        burn.power(),
                        burn.speed(),
                        exposure.z(),
                        exposure.fed(),
                        exposure.sweeps())
                .mapToObj(value -> Numbers.format(value, 2))
                .collect(Collectors.joining(" "));
    }

    /**
     * Does what an operator does about a step that was never confirmed: looks, and completes it if it has begun. The
     * bench must stand within that one step.
     */
    public static Consent.Answer lookAt(Firmware firmware, Phase phase) {
        synchronized (firmware) {
            Mechanics bench = firmware.mechanics();
            double[] now = {-bench.z() / THICKNESS, bench.fed() / DOSE, bench.sweeps()};
            int step = phase.step().ordinal() - Step.LOWER.ordinal();
            for (int i = 0; i < now.length; i++) {
                double least = phase.layer() + (i < step ? 1 : 0);
                assertTrue(
                        now[i] > least - 1e-6 && now[i] < least + (i == step ? 1 : 0) + 1e-6,
                        () -> phase + " with the bench at " + Arrays.toString(now));
            }
            if (Math.abs(now[step] - phase.layer()) < 1e-6 && Math.abs(bench.recoater()) < 1e-6) {
                return Consent.Answer.REDO;
            }
            int done = phase.layer() + 1;
            bench.setByHand(-done * THICKNESS, (step >= 1 ? done : done - 1) * DOSE, step == 2 ? done : done - 1);
            return Consent.Answer.FINISHED;
        }
    }

    @Override
    public List<String> partNames() {
        return List.of("test");
    }

    @Override
    public Bounds bounds() {
        return machine().volume();
    }

    @Override
    public MachineProfile machine() {
        return new MachineProfile(PROFILE);
    }

    @Override
    public int layerCount() {
        return layers.size();
    }

    @Override
    public double topZ(int layer) {
        return layers.get(layer).z();
    }

    @Override
    public ScanLayer layer(int index, Progress progress) {
        return layers.get(index);
    }

    @Override
    public List<Region> outlines(int layer) {
        return List.of();
    }
}
