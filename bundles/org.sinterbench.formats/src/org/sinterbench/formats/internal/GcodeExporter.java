package org.sinterbench.formats.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.List;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Release;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.formats.Exporter;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.plan.LayerStream;
import org.sinterbench.job.plan.PartScan;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.job.plan.ScanLayer;
import org.sinterbench.scan.ScanBlock;

/** Writes G-code for a controller in laser mode. Power is zero on every jump, and the laser is off between layers. */
public final class GcodeExporter implements Exporter {
    private static final Parameter.Decimal FULL_POWER = new Parameter.Decimal(
            "gcode-full-power",
            "S at full power",
            Unit.NONE,
            1,
            100_000,
            1000.0,
            "The S value for the machine's full laser power: GRBL's $30.");
    private static final Parameter.Text LAYER_CHANGE = new Parameter.Text(
            "gcode-layer-change",
            "Layer change",
            true,
            "G0 Z{z}",
            "The lines before each layer. {z} is its top, {thickness} its height and {layer} its number.");
    private static final int DECIMALS = 4;
    private static final int SECONDS_PER_MINUTE = 60;

    /** Keeps a comment within GRBL's line of 80 characters. */
    private static final int LONGEST_NAME = 60;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FULL_POWER, LAYER_CHANGE);
    }

    @Override
    public void write(LayerStream layers, Values options, FileChannel channel) throws IOException {
        ScanJob job = layers.job();
        double maxPower = job.machine().values().get(MachineProfile.MAX_POWER);
        List<String> partComments =
                job.partNames().stream().map(GcodeExporter::comment).toList();
        Output out = new Output(channel);
        out.text("; Sinterbench " + Release.VERSION + ", " + job.layerCount() + " layers\n; S"
                + Numbers.exact(options.get(FULL_POWER)) + " is " + Numbers.exact(maxPower) + " W\nM5\nG21\nG90\n");
        layers.forEach(layer -> text(layer, job, partComments, options), out::bytes);
        out.text("M2\n");
        out.flush();
    }

    private static String comment(String partName) {
        String inert = PlainText.inert(partName);
        return "; part " + inert.substring(0, Math.min(LONGEST_NAME, inert.length())) + "\n";
    }

    private static byte[] text(ScanLayer layer, ScanJob job, List<String> partComments, Values options) {
        double maxPower = job.machine().values().get(MachineProfile.MAX_POWER);
        double fullPower = options.get(FULL_POWER);
        StringBuilder text = new StringBuilder("; layer " + (layer.index() + 1) + "\n");
        text.append(layerChange(options.get(LAYER_CHANGE), job, layer.index())).append("G90\nM4 S0\n");
        for (PartScan part : layer.parts()) {
            text.append(partComments.get(part.part()));
            for (ScanBlock block : part.blocks()) {
                if (block.power() > maxPower) {
                    throw new InputException(
                            "Layer " + (layer.index() + 1) + " asks for " + Numbers.exact(block.power())
                                    + " W, above the machine's " + Numbers.exact(maxPower) + " W.");
                }
                append(text, block, " S" + Numbers.format(block.power() / maxPower * fullPower, 2));
            }
        }
        return Output.utf8(text.append("M5\n"));
    }

    private static String layerChange(String template, ScanJob job, int layer) {
        double z = job.topZ(layer);
        String lines = template.strip()
                .replace("{z}", Numbers.format(z, DECIMALS))
                .replace("{layer}", Integer.toString(layer + 1))
                .replace("{thickness}", Numbers.format(z - (layer == 0 ? 0 : job.topZ(layer - 1)), DECIMALS));
        if (lines.contains("{")) {
            throw new InputException("The layer change knows {z}, {thickness} and {layer}, not "
                    + PlainText.excerpt(lines.substring(lines.indexOf('{'))) + ".");
        }
        return lines.isEmpty() ? "" : lines + "\n";
    }

    private static void append(StringBuilder text, ScanBlock block, String power) {
        float[] points = block.points();
        for (int mark = 0; mark < block.markCount(); mark++) {
            int at = mark * block.stride();
            boolean jumps = mark == 0 || block.shape() == ScanBlock.Shape.SEGMENTS;
            if (jumps) {
                move(text, "G0", points, at).append(" S0\n");
            }
            move(text, "G1", points, at + 2).append(jumps ? power : "");
            if (mark == 0) {
                Numbers.append(text.append(" F"), block.speed() * SECONDS_PER_MINUTE, 1);
            }
            text.append('\n');
        }
    }

    private static StringBuilder move(StringBuilder text, String code, float[] points, int at) {
        Numbers.append(text.append(code).append(" X"), points[at], DECIMALS);
        return Numbers.append(text.append(" Y"), points[at + 1], DECIMALS);
    }
}
