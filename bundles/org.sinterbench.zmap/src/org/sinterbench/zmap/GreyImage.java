package org.sinterbench.zmap;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.file.FileNames;

/** Reads a grey PNG's raw levels as heights. Its top row is the grid's last, so that it looks the same from above. */
final class GreyImage {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final int END_CHUNK = 0x49454E44;

    private GreyImage() {}

    static boolean recognises(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE)
                    || FileNames.extension(file).equals("png");
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    static HeightGrid read(Path file, double pitch) {
        BufferedImage image = decode(file);
        int width = image.getWidth();
        int height = image.getHeight();
        IndexColorModel palette = image.getColorModel() instanceof IndexColorModel indexed ? indexed : null;
        int colors = image.getColorModel().getNumColorComponents();
        int[] pixel = new int[4];
        double[] heights = new double[width * height];
        for (int node = 0; node < heights.length; node++) {
            int x = node % width;
            int y = height - 1 - node / width;
            image.getRaster().getPixel(x, y, pixel);
            if (palette != null) {
                palette.getComponents(pixel[0], pixel, 0);
            }
            if (colors > 1 && (pixel[0] != pixel[1] || pixel[0] != pixel[2])) {
                throw InputException.at(
                        file,
                        "pixel " + x + ", " + y,
                        "this is a colour image. Save the heights as 8- or 16-bit grey.");
            }
            if (image.getColorModel().hasAlpha() && pixel[colors] == 0) {
                throw InputException.at(file, "pixel " + x + ", " + y, "it is transparent, so its height is missing");
            }
            heights[node] = pixel[0];
        }
        return new HeightGrid(new HeightGrid.Axis(0, pitch, width), new HeightGrid.Axis(0, pitch, height), heights);
    }

    private static BufferedImage decode(Path file) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            verifyChunks(file);
            reader.setInput(in, true, true);
            HeightGrid.requireSize(reader.getWidth(0), reader.getHeight(0), file);
            return reader.read(0);
        } catch (IIOException | EOFException e) {
            throw InputException.in(file, "it is cut short, damaged, or not a PNG image");
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        } finally {
            reader.dispose();
        }
    }

    /** ImageIO skips the checksums, so damage could pass for heights. */
    private static void verifyChunks(Path file) throws IOException {
        CRC32 checksum = new CRC32();
        try (DataInputStream in = new DataInputStream(
                new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), checksum))) {
            in.skipNBytes(SIGNATURE.length);
            for (int type = 0; type != END_CHUNK; ) {
                long length = Integer.toUnsignedLong(in.readInt());
                checksum.reset();
                type = in.readInt();
                in.skipNBytes(length);
                if ((int) checksum.getValue() != in.readInt()) {
                    throw new IIOException("checksum");
                }
            }
        }
    }
}
