package org.sinterbench.formats.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.List;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.formats.Exporter;
import org.sinterbench.job.plan.LayerStream;
import org.sinterbench.job.plan.PartScan;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.job.plan.ScanLayer;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.scan.ScanBlock;
import org.sinterbench.slice.Layering;

/**
 * Draws the marks to scale, seen from above. Each layer is a group, which Inkscape lists as a layer; one is visible.
 */
public final class SvgExporter implements Exporter {
    private static final Parameter.Whole SHOWN = new Parameter.Whole(
            "svg-layer",
            "Visible layer",
            Unit.NONE,
            0,
            Layering.MAX_LAYERS,
            0,
            "The layer that a viewer shows; 0 is the middle one.");
    private static final Parameter.Flag ALL =
            new Parameter.Flag("svg-all-layers", "Keep hidden layers", true, "Writes the other layers too, hidden.");
    private static final int DECIMALS = 4;
    private static final double MARGIN = 1;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SHOWN, ALL);
    }

    @Override
    public void write(LayerStream layers, Values options, FileChannel channel) throws IOException {
        ScanJob job = layers.job();
        if (options.get(SHOWN) > job.layerCount()) {
            throw new InputException(
                    "There is no layer " + options.get(SHOWN) + " to show: the job has " + job.layerCount() + ".");
        }
        int shown = options.get(SHOWN) == 0 ? job.layerCount() / 2 : options.get(SHOWN) - 1;
        List<String> names = job.partNames().stream().map(PlainText::xml).toList();
        Bounds box = job.bounds();
        String width = Numbers.format(box.sizeX() + 2 * MARGIN, DECIMALS);
        String height = Numbers.format(box.sizeY() + 2 * MARGIN, DECIMALS);
        Output out = new Output(channel);
        out.text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\""
                + " xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\" width=\"" + width + "mm\" height=\""
                + height + "mm\" viewBox=\""
                + Numbers.format(box.minX() - MARGIN, DECIMALS) + " " + Numbers.format(-box.maxY() - MARGIN, DECIMALS)
                + " " + width + " " + height
                + "\" fill=\"none\" stroke-width=\"0.04\" stroke-linejoin=\"round\">\n");
        layers.forEach(
                layer -> layer.index() == shown || options.get(ALL)
                        ? group(layer, names, layer.index() == shown)
                        : new byte[0],
                out::bytes);
        out.text("</svg>\n");
        out.flush();
    }

    private static byte[] group(ScanLayer layer, List<String> names, boolean visible) {
        StringBuilder text = new StringBuilder("<g id=\"layer")
                .append(layer.index() + 1)
                .append("\" inkscape:groupmode=\"layer\" inkscape:label=\"z ")
                .append(Numbers.format(layer.z(), DECIMALS))
                .append(" mm\" transform=\"scale(1 -1)\"")
                .append(visible ? ">\n" : " style=\"display:none\">\n");
        for (PartScan part : layer.parts()) {
            text.append("<g><title>").append(names.get(part.part())).append("</title>\n");
            for (ScanBlock block : part.blocks()) {
                text.append(
                        block.role() == ScanBlock.Role.CONTOUR
                                ? "<path class=\"contour\" stroke=\"#d55e00\" d=\""
                                : "<path class=\"hatch\" stroke=\"#0072b2\" d=\"");
                float[] points = block.points();
                for (int at = 0; at < points.length; at += 2) {
                    text.append(at == 0 || block.shape() == ScanBlock.Shape.SEGMENTS && at % 4 == 0 ? 'M' : 'L');
                    Numbers.append(Numbers.append(text, points[at], DECIMALS).append(' '), points[at + 1], DECIMALS);
                }
                text.append("\"/>\n");
            }
            text.append("</g>\n");
        }
        return Output.utf8(text.append("</g>\n"));
    }
}
