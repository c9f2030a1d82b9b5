package org.sinterbench.formats.internal.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.formats.Exporter;
import org.sinterbench.formats.Exporters;
import org.sinterbench.formats.internal.Output;
import org.sinterbench.job.plan.LayerStream;
import org.sinterbench.job.plan.PartScan;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.job.plan.ScanLayer;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.scan.ScanBlock;

/** Writes the Common Layer Interface, version 2.0, in mm. Part n has the id n, from 1. */
public final class CliExporter implements Exporter {
    private static final int DECIMALS = 4;
    private static final int HEIGHT_DECIMALS = 6;
    private static final int RECORD_HEAD_BYTES = Short.BYTES + 3 * Integer.BYTES;

    /** The binary header lists the exposures. Most jobs show all within this many bytes, cheap to move. */
    private static final int EARLY_BYTES = 1 << 22;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Exporters.CLI_ASCII, Exporters.CLI_EXPOSURE);
    }

    @Override
    public void write(LayerStream layers, Values options, FileChannel channel) throws IOException {
        Output out = new Output(channel);
        boolean exposes = options.get(Exporters.CLI_EXPOSURE);
        if (options.get(Exporters.CLI_ASCII)) {
            out.text(header(layers.job(), "$$ASCII", "") + "\n$$GEOMETRYSTART\n");
            layers.forEach(layer -> text(layer, exposes), out::bytes);
            out.text("$$GEOMETRYEND\n");
            out.flush();
        } else {
            Ids ids = new Ids(layers.job().partNames(), exposes);
            layers.forEach(layer -> layer, layer -> {
                boolean early = out.position() < EARLY_BYTES;
                records(layer, ids, out);
                if (early && out.position() >= EARLY_BYTES) {
                    out.setHeader(binaryHeader(layers.job(), ids));
                }
            });
            out.setHeader(binaryHeader(layers.job(), ids));
        }
    }

    private static byte[] binaryHeader(ScanJob job, Ids ids) {
        return Output.utf8(header(job, "$$BINARY", ids.headerLines.toString()));
    }

    private static String header(ScanJob job, String encoding, String more) {
        StringBuilder text =
                new StringBuilder("$$HEADERSTART\n").append(encoding).append("\n$$UNITS/1\n$$VERSION/200\n");
        int id = 0;
        for (String name : job.partNames()) {
            text.append(label(++id, name));
        }
        Bounds box = job.bounds();
        StringJoiner dimension = new StringJoiner(",");
        for (double side :
                new double[] {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), job.topZ(job.layerCount() - 1)
                }) {
            dimension.add(Numbers.format(side, DECIMALS));
        }
        return text + "$$DATE/" + date() + "\n$$DIMENSION/" + dimension + "\n$$LAYERS/" + job.layerCount() + "\n" + more
                + "$$HEADEREND";
    }

    private static String label(int id, String name) {
        return "$$LABEL/" + id + "," + PlainText.inert(name) + "\n";
    }

    /** Today in UTC as ddmmyy, or the day that {@code SOURCE_DATE_EPOCH} fixes for reproducible files. */
    private static String date() {
        String fixed = Objects.requireNonNullElse(System.getenv("SOURCE_DATE_EPOCH"), "");
        long seconds = fixed.matches("\\d{1,12}") ? Long.parseLong(fixed) : System.currentTimeMillis() / 1000;
        LocalDate day = LocalDate.ofEpochDay(TimeUnit.SECONDS.toDays(seconds));
        // The leading 1 keeps the zeros.
        return Integer.toString(
                        1_000_000 + day.getDayOfMonth() * 10_000 + day.getMonthValue() * 100 + day.getYear() % 100)
                .substring(1);
    }

    private static byte[] text(ScanLayer layer, boolean exposes) {
        StringBuilder text = Numbers.append(new StringBuilder("$$LAYER/"), layer.z(), HEIGHT_DECIMALS)
                .append('\n');
        ScanBlock previous = null;
        for (PartScan part : layer.parts()) {
            for (ScanBlock block : part.blocks()) {
                if (exposes && (previous == null || previous.power() != block.power())) {
                    text.append("$$POWER/").append(Numbers.exact(block.power())).append('\n');
                }
                if (exposes && (previous == null || previous.speed() != block.speed())) {
                    text.append("$$SPEED/").append(Numbers.exact(block.speed())).append('\n');
                }
                if (block.shape() == ScanBlock.Shape.POLYLINE) {
                    text.append("$$POLYLINE/")
                            .append(part.part() + 1)
                            .append(',')
                            .append(Records.direction(block))
                            .append(',')
                            .append(block.points().length / 2);
                } else {
                    text.append("$$HATCHES/")
                            .append(part.part() + 1)
                            .append(',')
                            .append(block.markCount());
                }
                for (float coordinate : block.points()) {
                    Numbers.append(text.append(','), coordinate, DECIMALS);
                }
                text.append('\n');
                previous = block;
            }
        }
        return Output.utf8(text);
    }

    private static void records(ScanLayer layer, Ids ids, Output out) throws IOException {
        out.room(RECORD_HEAD_BYTES).putShort(Records.LAYER_LONG).putFloat((float) layer.z());
        for (PartScan part : layer.parts()) {
            for (ScanBlock block : part.blocks()) {
                int id = ids.of(part.part() + 1, block);
                ByteBuffer head = out.room(RECORD_HEAD_BYTES);
                if (block.shape() == ScanBlock.Shape.POLYLINE) {
                    head.putShort(Records.POLYLINE_LONG)
                            .putInt(id)
                            .putInt(Records.direction(block))
                            .putInt(block.points().length / 2);
                } else {
                    head.putShort(Records.HATCHES_LONG).putInt(id).putInt(block.markCount());
                }
                out.floats(block.points());
            }
        }
    }

    /** A part's first kind of polyline and of hatch keep its id. Each further exposure gets an id of its own. */
    private static final class Ids {
        private final List<String> names;
        private final boolean exposes;
        private final Map<Exposure, Integer> assigned = new HashMap<>();
        private final Set<Exposure.Key> taken = new HashSet<>();
        private final StringBuilder headerLines = new StringBuilder();
        private int last;

        Ids(List<String> names, boolean exposes) {
            this.names = names;
            this.exposes = exposes;
            this.last = names.size();
        }

        int of(int part, ScanBlock block) {
            return exposes
                    ? assigned.computeIfAbsent(
                            new Exposure(part, block.shape(), block.skin(), block.power(), block.speed()), this::assign)
                    : part;
        }

        private int assign(Exposure exposure) {
            int id = exposure.part();
            if (!taken.add(new Exposure.Key(id, exposure.shape()))) {
                id = ++last;
                headerLines.append(label(
                        id,
                        names.get(exposure.part() - 1) + " "
                                + exposure.skin().name().toLowerCase(Locale.ROOT)));
            }
            headerLines.append(exposure.headerLine(id));
            return id;
        }
    }
}
