package org.sinterbench.formats.internal.ovf;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.formats.internal.CheckedLayers;
import org.sinterbench.scan.ScanBlock;

/** Reads the line sequences and hatches of an OpenVectorFormat file. Any other geometry is refused by name. */
public final class OvfReader implements CheckedLayers.Place {
    private static final int MAX_MESSAGE_BYTES = CheckedLayers.MAX_COORDINATES * Float.BYTES;
    private static final int MAX_REPEATS = 100;
    private static final int LONGEST_LENGTH_BYTES = 5;

    private final Path file;
    private final RandomAccessFile in;
    private final CheckedLayers layers;
    private final Warnings warnings;
    private final Map<Long, String> partNames = new HashMap<>();
    private Map<Long, Message> markings;
    private long position;
    private long unreadBytes;

    private OvfReader(Path file, RandomAccessFile in, CheckedLayers layers, Warnings warnings) throws IOException {
        this.file = file;
        this.in = in;
        this.layers = layers;
        this.warnings = warnings;
        this.unreadBytes = in.length();
    }

    public static boolean recognises(Path file) throws IOException {
        try (InputStream head = Files.newInputStream(file)) {
            return Arrays.equals(head.readNBytes(Fields.MAGIC.length), Fields.MAGIC);
        }
    }

    public static void read(Path file, CheckedLayers layers, Warnings warnings) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            OvfReader reader = new OvfReader(file, in, layers, warnings);
            try {
                reader.readJob();
            } catch (InvalidProtocolBufferException e) {
                throw reader.error("the message here is damaged");
            } catch (EOFException e) {
                throw reader.error("the file ends too early");
            }
        }
    }

    @Override
    public InputException error(String cause) {
        return InputException.at(file, "byte " + position, cause);
    }

    private void readJob() throws IOException {
        Message table = messageAt(pointerAt(Fields.MAGIC.length));
        long[] planes = table.wholes(Fields.TABLE_ENTRIES);
        Message job = messageAt(table.whole(Fields.TABLE_SHELL));
        if (job.whole(Fields.JOB_PLANE_COUNT) != planes.length) {
            throw error("the job has " + job.whole(Fields.JOB_PLANE_COUNT) + " planes, but its table lists "
                    + planes.length);
        }
        markings = job.map(Fields.JOB_MARKING);
        Set<String> taken = new HashSet<>();
        new TreeMap<>(job.map(Fields.JOB_PARTS)).forEach((key, part) -> {
            String name = PlainText.oneLine(part.text(Fields.PART_NAME));
            partNames.put(key, name.isBlank() ? "part " + key : taken.add(name) ? name : name + " (" + key + ")");
        });
        for (long plane : planes) {
            readPlane(messageAt(pointerAt(plane)), planes.length);
        }
    }

    private void readPlane(Message table, int planeCount) throws IOException {
        Message plane = messageAt(table.whole(Fields.TABLE_SHELL));
        if (IntStream.rangeClosed(Fields.PLANE_FIRST_ROTATION, Fields.PLANE_LAST_ROTATION)
                .anyMatch(axis -> plane.real(axis) != 0)) {
            throw error("the plane is rotated, and only level planes are read");
        }
        layers.layer(plane.real(Fields.PLANE_Z), planeCount, this);
        int passes = passes(plane, Fields.PLANE_REPEATS);
        for (int pass = 0; pass < passes; pass++) {
            long before = unreadBytes;
            for (long block : table.wholes(Fields.TABLE_ENTRIES)) {
                readBlock(messageAt(block), plane);
            }
            if (pass < passes - 1) {
                // A repeat reads the same bytes again by right.
                unreadBytes = before;
            }
        }
    }

    private void readBlock(Message block, Message plane) throws IOException {
        int kind = IntStream.rangeClosed(1, Fields.BLOCK_LAST_KIND)
                .filter(block::has)
                .findFirst()
                .orElse(Fields.BLOCK_HATCHES);
        if (kind == Fields.BLOCK_PAUSE) {
            warnings.add(file + ": its exposure pauses were left out.");
            return;
        }
        if (kind > Fields.BLOCK_HATCHES) {
            throw error("the block holds " + nameOfUnread(kind) + ", and only line sequences and hatches are read");
        }
        float[] points = block.child(kind).floats(Fields.POINTS);
        if (points.length % (kind == Fields.BLOCK_LINES ? 2 : 4) != 0) {
            throw error(points.length + " coordinates do not make whole "
                    + (kind == Fields.BLOCK_LINES ? "points" : "hatches"));
        }
        if (points.length == 0) {
            return;
        }
        double[] shift = {plane.real(Fields.PLANE_X), plane.real(Fields.PLANE_Y)};
        for (int i = 0; i < points.length; i++) {
            points[i] += shift[i % 2];
        }
        long partKey = block.child(Fields.BLOCK_METADATA).whole(Fields.METADATA_PART_KEY);
        ScanBlock marks = marks(block, kind == Fields.BLOCK_LINES, points);
        for (int pass = passes(block, Fields.BLOCK_REPEATS); pass > 0; pass--) {
            layers.block(partNames.getOrDefault(partKey, "part " + partKey), marks, this);
        }
    }

    private static String nameOfUnread(int kind) {
        return switch (kind) {
            case Fields.BLOCK_POINTS -> "points";
            case Fields.BLOCK_ARCS -> "arcs";
            case Fields.BLOCK_ELLIPSES -> "ellipses";
            default -> kind < Fields.BLOCK_PAUSE ? "3D vectors" : "parameter ramps";
        };
    }

    private ScanBlock marks(Message block, boolean isLine, float[] points) throws IOException {
        Message lpbf = block.child(Fields.BLOCK_LPBF);
        boolean isContour = block.has(Fields.BLOCK_LPBF)
                ? lpbf.whole(Fields.LPBF_AREA) != 0
                : isLine && CheckedLayers.isClosed(points);
        long skin = lpbf.whole(Fields.LPBF_SKIN);
        Message marking = markings.get(block.whole(Fields.BLOCK_MARKING_KEY));
        boolean exposed = marking != null && marking.real(Fields.MARKING_SPEED) != 0;
        return new ScanBlock(
                isContour ? ScanBlock.Role.CONTOUR : ScanBlock.Role.HATCH,
                skin >= 0 && skin < Fields.SKINS.size() ? Fields.SKINS.get((int) skin) : ScanBlock.Skin.CORE,
                isLine ? ScanBlock.Shape.POLYLINE : ScanBlock.Shape.SEGMENTS,
                isLine ? CheckedLayers.polyline(points, false) : points,
                exposed ? marking.real(Fields.MARKING_POWER) : Double.NaN,
                exposed ? marking.real(Fields.MARKING_SPEED) : Double.NaN);
    }

    private int passes(Message message, int repeatsField) {
        long repeats = message.whole(repeatsField);
        if (repeats < 0 || repeats > MAX_REPEATS) {
            throw error("more than the limit of " + MAX_REPEATS + " repeats");
        }
        return (int) repeats + 1;
    }

    private long pointerAt(long at) throws IOException {
        seek(at);
        return Long.reverseBytes(in.readLong());
    }

    private Message messageAt(long at) throws IOException {
        seek(at);
        byte[] head = new byte[LONGEST_LENGTH_BYTES];
        CodedInputStream prefix = CodedInputStream.newInstance(head, 0, in.read(head));
        int length = prefix.readRawVarint32();
        // Tables that point at the same bytes again and again could make a small file endless.
        unreadBytes -= length + prefix.getTotalBytesRead();
        if (length < 0 || length > MAX_MESSAGE_BYTES || unreadBytes < 0) {
            throw error(
                    "the message here claims " + length + " bytes, more than the file has left or the limit allows");
        }
        byte[] bytes = new byte[length];
        in.seek(at + prefix.getTotalBytesRead());
        in.readFully(bytes);
        return new Message(bytes);
    }

    private void seek(long at) throws IOException {
        if (at < Fields.MAGIC.length || at >= in.length()) {
            throw error("a position of " + at + " lies outside the file, which may be cut short");
        }
        position = at;
        in.seek(at);
    }
}
