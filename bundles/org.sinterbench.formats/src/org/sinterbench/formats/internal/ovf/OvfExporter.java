package org.sinterbench.formats.internal.ovf;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinterbench.core.Release;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.formats.Exporter;
import org.sinterbench.formats.internal.Output;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.plan.LayerStream;
import org.sinterbench.job.plan.PartScan;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.job.plan.ScanLayer;
import org.sinterbench.scan.ScanBlock;

/** Writes OpenVectorFormat, with the look-up tables that let a reader seek to any plane. */
public final class OvfExporter implements Exporter {
    private record Marking(double power, double speed) {}

    @Override
    public void write(LayerStream layers, Values options, FileChannel channel) throws IOException {
        Output out = new Output(channel);
        out.bytes(Fields.MAGIC);
        out.room(Long.BYTES).putLong(0);
        Map<Marking, Integer> markings = new LinkedHashMap<>();
        List<Long> planes = new ArrayList<>();
        layers.forEach(layer -> layer, layer -> planes.add(writePlane(layer, markings, out)));
        long shell = shell(layers.job(), markings).writeDelimited(out);
        out.patch(Fields.MAGIC.length, table(shell, planes).writeDelimited(out));
    }

    private static long writePlane(ScanLayer layer, Map<Marking, Integer> markings, Output out) throws IOException {
        long pointer = out.position();
        out.room(Long.BYTES).putLong(0);
        List<Long> blocks = new ArrayList<>();
        for (PartScan part : layer.parts()) {
            for (ScanBlock block : part.blocks()) {
                int marking =
                        markings.computeIfAbsent(new Marking(block.power(), block.speed()), key -> markings.size());
                blocks.add(new MessageBuilder()
                        .child(
                                block.shape() == ScanBlock.Shape.POLYLINE ? Fields.BLOCK_LINES : Fields.BLOCK_HATCHES,
                                new MessageBuilder().floats(Fields.POINTS, block.points()))
                        .whole(Fields.BLOCK_MARKING_KEY, marking)
                        .child(
                                Fields.BLOCK_METADATA,
                                new MessageBuilder().whole(Fields.METADATA_PART_KEY, part.part() + 1))
                        .child(
                                Fields.BLOCK_LPBF,
                                new MessageBuilder()
                                        .whole(Fields.LPBF_AREA, block.role() == ScanBlock.Role.CONTOUR ? 1 : 0)
                                        .whole(Fields.LPBF_SKIN, Fields.SKINS.indexOf(block.skin())))
                        .writeDelimited(out));
            }
        }
        long shell = new MessageBuilder()
                .real(Fields.PLANE_Z, layer.z())
                .whole(Fields.PLANE_BLOCK_COUNT, blocks.size())
                .whole(Fields.PLANE_NUMBER, layer.index())
                .writeDelimited(out);
        out.patch(pointer, table(shell, blocks).writeDelimited(out));
        return pointer;
    }

    private static MessageBuilder table(long shell, List<Long> entries) throws IOException {
        return new MessageBuilder().whole(Fields.TABLE_SHELL, shell).wholes(Fields.TABLE_ENTRIES, entries);
    }

    private static MessageBuilder shell(ScanJob job, Map<Marking, Integer> markings) throws IOException {
        List<String> names = job.partNames();
        Values machine = job.machine().values();
        MessageBuilder shell = new MessageBuilder()
                .child(
                        Fields.JOB_METADATA,
                        new MessageBuilder()
                                .text(Fields.JOB_METADATA_NAME, names.get(0))
                                .text(Fields.JOB_METADATA_AUTHOR, "Sinterbench " + Release.VERSION));
        for (Map.Entry<Marking, Integer> marking : markings.entrySet()) {
            shell.entry(
                    Fields.JOB_MARKING,
                    marking.getValue(),
                    new MessageBuilder()
                            .real(Fields.MARKING_POWER, marking.getKey().power())
                            .real(Fields.MARKING_SPEED, marking.getKey().speed())
                            .real(Fields.MARKING_JUMP_SPEED, machine.get(MachineProfile.JUMP_SPEED))
                            .real(Fields.MARKING_JUMP_DELAY, machine.get(MachineProfile.JUMP_DELAY))
                            .real(Fields.MARKING_MARK_DELAY, machine.get(MachineProfile.MARK_DELAY))
                            .real(Fields.MARKING_POLYGON_DELAY, machine.get(MachineProfile.CORNER_DELAY)));
        }
        for (int part = 0; part < names.size(); part++) {
            shell.entry(Fields.JOB_PARTS, part + 1, new MessageBuilder().text(Fields.PART_NAME, names.get(part)));
        }
        return shell.whole(Fields.JOB_PLANE_COUNT, job.layerCount());
    }
}
