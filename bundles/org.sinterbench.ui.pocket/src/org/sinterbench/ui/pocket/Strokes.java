package org.sinterbench.ui.pocket;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.pocket.geometry.Region;

/** Turns contours into the arrays that a scene takes. */
final class Strokes {
    private Strokes() {}

    /** One polyline, broken between the contours. */
    static double[] of(List<Contour> contours, double tolerance) {
        return contours.stream()
                .flatMapToDouble(contour -> DoubleStream.concat(
                        Arrays.stream(contour.flatten(tolerance)), DoubleStream.of(Double.NaN, Double.NaN)))
                .toArray();
    }

    static double[] ofCurves(List<Curve> curves, double tolerance) {
        return of(curves.stream().map(curve -> new Contour(List.of(curve))).toList(), tolerance);
    }

    /** The loops of regions, for an even-odd fill. */
    static List<double[]> rings(double tolerance, Region... regions) {
        return Stream.of(regions)
                .flatMap(region -> region.loops().stream())
                .map(loop -> loop.flatten(tolerance))
                .toList();
    }

    static double[] points(Stream<Point2> points) {
        return points.flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }
}
