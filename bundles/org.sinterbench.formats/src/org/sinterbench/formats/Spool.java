package org.sinterbench.formats;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sinterbench.job.plan.PartScan;
import org.sinterbench.scan.ScanBlock;

/**
 * Keeps layers in a temporary file, so that a job of any size can be read in any order, and stays the same if its
 * source changes. Not a channel, because interrupting one reader would close that for all.
 */
final class Spool implements AutoCloseable {
    private static final int BLOCK_HEADER_BYTES = 2 * Integer.BYTES + 3 + 2 * Double.BYTES;

    private final RandomAccessFile file;
    private final File path;
    private final List<Long> layerEnds = new ArrayList<>(List.of(0L));
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

    Spool() throws IOException {
        path = Files.createTempFile("sinterbench-", ".layers").toFile();
        file = new RandomAccessFile(path, "rw");
        if (!path.delete()) {
            path.deleteOnExit();
        }
    }

    void add(int part, ScanBlock block) {
        ByteBuffer bytes = ByteBuffer.allocate(BLOCK_HEADER_BYTES + block.points().length * Float.BYTES);
        bytes.putInt(part)
                .putInt(block.points().length)
                .put((byte) block.role().ordinal())
                .put((byte) block.skin().ordinal())
                .put((byte) block.shape().ordinal());
        bytes.putDouble(block.power()).putDouble(block.speed()).asFloatBuffer().put(block.points());
        pending.writeBytes(bytes.array());
    }

    void endLayer() throws IOException {
        file.write(pending.toByteArray());
        layerEnds.add(file.getFilePointer());
        pending.reset();
    }

    /** Reads a layer back, passing each block through {@code complete}. */
    List<PartScan> read(int layer, UnaryOperator<ScanBlock> complete) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate((int) (layerEnds.get(layer + 1) - layerEnds.get(layer)));
        synchronized (file) {
            file.seek(layerEnds.get(layer));
            file.readFully(bytes.array());
        }
        List<PartScan> scans = new ArrayList<>();
        List<ScanBlock> blocks = new ArrayList<>();
        while (bytes.hasRemaining()) {
            int part = bytes.getInt();
            float[] points = new float[bytes.getInt()];
            ScanBlock block = new ScanBlock(
                    ScanBlock.Role.values()[bytes.get()],
                    ScanBlock.Skin.values()[bytes.get()],
                    ScanBlock.Shape.values()[bytes.get()],
                    points,
                    bytes.getDouble(),
                    bytes.getDouble());
            bytes.asFloatBuffer().get(points);
            bytes.position(bytes.position() + points.length * Float.BYTES);
            blocks.add(complete.apply(block));
            if (!bytes.hasRemaining() || bytes.getInt(bytes.position()) != part) {
                scans.add(new PartScan(part, blocks));
                blocks.clear();
            }
        }
        return scans;
    }

    @Override
    public void close() throws IOException {
        file.close();
        path.delete();
    }
}
