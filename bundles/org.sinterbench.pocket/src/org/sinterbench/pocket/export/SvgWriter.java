package org.sinterbench.pocket.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.Extent;
import org.sinterbench.pocket.geometry.Point2;

/** Writes contours as SVG paths with true arcs, at full size. */
final class SvgWriter {
    static final String INK = "#222222";
    static final String BLUE = "#0072b2";
    static final String RED = "#d55e00";
    static final String PALE = "#e3f1fa";

    private static final int DECIMALS = 5;

    /** As shares of the picture's longer side. */
    private static final double MARGIN = 0.02;

    private static final double LINE_WIDTH = 0.001;

    private final Writer out;
    private final double size;

    /** Starts a picture that frames two sets of contours. */
    SvgWriter(Writer out, List<Contour> some, List<Contour> more) throws IOException {
        this.out = out;
        Extent box = Extent.of(Stream.concat(some.stream(), more.stream()).toList());
        size = box.size();
        String width = number(box.width() + 2 * MARGIN * size);
        String height = number(box.height() + 2 * MARGIN * size);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                + width + "mm\" height=\"" + height + "mm\" viewBox=\""
                + point(new Point2(box.minX() - MARGIN * size, box.maxY() + MARGIN * size)) + " " + width + " " + height
                + "\">\n");
    }

    SvgWriter line(String id, List<Contour> contours, String color) throws IOException {
        return path(
                id,
                contours,
                "fill=\"none\" stroke=\"" + color + "\" stroke-linejoin=\"round\" stroke-width=\""
                        + number(LINE_WIDTH * size) + "\"");
    }

    SvgWriter fill(String id, List<Contour> contours, String color) throws IOException {
        return path(id, contours, "fill=\"" + color + "\" fill-rule=\"evenodd\"");
    }

    void end() throws IOException {
        out.write("</svg>\n");
    }

    private SvgWriter path(String id, List<Contour> contours, String style) throws IOException {
        out.write("<path id=\"" + id + "\" " + style + " d=\"");
        for (Contour contour : contours) {
            out.write("\nM" + point(contour.start()));
            for (Curve curve : contour.curves()) {
                // Near half a turn, the rounding of a radius moves an SVG arc's centre a long way.
                for (Curve part : Math.abs(curve.bulge()) > 0.7
                        ? List.of(curve.part(0, 0.5), curve.part(0.5, 1))
                        : List.of(curve)) {
                    out.write(
                            part.isArc()
                                    ? " A" + number(part.radius()) + " " + number(part.radius())
                                            + (part.bulge() > 0 ? " 0 0 0 " : " 0 0 1 ")
                                    : " L");
                    out.write(point(part.end()));
                }
            }
            out.write(contour.isClosed() ? " Z" : "");
        }
        out.write("\"/>\n");
        return this;
    }

    /** SVG's Y runs down. */
    private static String point(Point2 point) {
        return number(point.x()) + " " + number(-point.y());
    }

    private static String number(double value) {
        return Numbers.format(value, DECIMALS);
    }
}
