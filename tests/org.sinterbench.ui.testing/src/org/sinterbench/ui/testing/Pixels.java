package org.sinterbench.ui.testing;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.sinterbench.ui.canvas.PictureCanvas;

/** Reads what a canvas draws. Colours are 0xRRGGBB. */
public final class Pixels {
    private static final int MIN_CHROMA = 30;
    private static final double MAX_HUE_DEGREES = 8;

    private Pixels() {}

    public static int count(PictureCanvas canvas, IntPredicate color) {
        ImageData picture = canvas.picture();
        return (int) IntStream.range(0, picture.width * picture.height)
                .map(i -> rgb(picture, i % picture.width, i / picture.width))
                .filter(color)
                .count();
    }

    /** The colour at a point of the canvas. */
    public static int at(PictureCanvas canvas, Point point) {
        ImageData picture = canvas.picture();
        int scale = picture.width / canvas.getSize().x;
        return rgb(picture, point.x * scale, point.y * scale);
    }

    /** Matches a colour however it is lit or blended with the background. Greys never match. */
    public static IntPredicate hueOf(int color) {
        float wanted = toRgb(color).getHSB()[0];
        return pixel -> {
            float[] hsb = toRgb(pixel).getHSB();
            return 255 * hsb[1] * hsb[2] >= MIN_CHROMA
                    && Math.abs(Math.IEEEremainder(hsb[0] - wanted, 360)) < MAX_HUE_DEGREES;
        };
    }

    private static RGB toRgb(int color) {
        return new RGB(color >> 16 & 0xFF, color >> 8 & 0xFF, color & 0xFF);
    }

    private static int rgb(ImageData picture, int x, int y) {
        RGB color = picture.palette.getRGB(picture.getPixel(x, y));
        return color.red << 16 | color.green << 8 | color.blue;
    }
}
