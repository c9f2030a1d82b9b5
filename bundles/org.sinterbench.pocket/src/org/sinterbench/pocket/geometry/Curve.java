package org.sinterbench.pocket.geometry;

import java.util.List;

/**
 * A line, or an arc of at most half a turn.
 *
 * <p>Both are held as a midpoint, a direction and a curvature, so one set of formulas serves both, with no
 * trigonometry, and stays accurate as an arc flattens. Inside this package a place on the <em>carrier</em>, the whole
 * line or circle, is named by u = 2 tan(ks / 2) / k, where s is the length from the midpoint and k the curvature.
 */
public final class Curve {
    final double x0;
    final double y0;
    final double x1;
    final double y1;
    final double bulge;
    final double curvature;

    /** The curve runs from u = -reach to u = reach. */
    final double reach;

    private final double midX;
    private final double midY;
    private final double alongX;
    private final double alongY;

    Curve(double x0, double y0, double x1, double y1, double bulge) {
        this.x0 = x0;
        this.y0 = y0;
        this.x1 = x1;
        this.y1 = y1;
        this.bulge = bulge;
        double dx = x1 - x0;
        double dy = y1 - y0;
        double chord = Math.sqrt(dx * dx + dy * dy);
        alongX = chord > 0 ? dx / chord : 1;
        alongY = chord > 0 ? dy / chord : 0;
        midX = (x0 + x1 + bulge * dy) / 2;
        midY = (y0 + y1 - bulge * dx) / 2;
        reach = chord * (1 + bulge * bulge) / 2;
        curvature = bulge == 0 || chord == 0 ? 0 : 2 * bulge / reach;
    }

    /** The parallel curve on the left. Its direction is inherited, so it is exact however short the curve gets. */
    Curve(Curve source, double distance) {
        double scale = 1 - source.curvature * distance;
        alongX = source.alongX;
        alongY = source.alongY;
        midX = source.midX - distance * alongY;
        midY = source.midY + distance * alongX;
        bulge = source.bulge;
        curvature = source.curvature / scale;
        reach = source.reach * scale;
        double halfChord = reach / (1 + bulge * bulge);
        x0 = midX - halfChord * (alongX + bulge * alongY);
        y0 = midY - halfChord * (alongY - bulge * alongX);
        x1 = midX + halfChord * (alongX - bulge * alongY);
        y1 = midY + halfChord * (alongY + bulge * alongX);
    }

    public static Curve line(Point2 start, Point2 end) {
        return of(start, end, 0);
    }

    /** Makes a curve with a {@link #bulge} from -1 to 1. */
    public static Curve of(Point2 start, Point2 end, double bulge) {
        return new Curve(start.x(), start.y(), end.x(), end.y(), bulge);
    }

    /** Makes one curve, or two for a bulge beyond half a turn, or none if the ends are the same. */
    public static List<Curve> spanning(Point2 start, Point2 end, double bulge) {
        if (start.distance(end) == 0) {
            return List.of();
        }
        Curve whole = of(start, end, bulge);
        if (Math.abs(bulge) <= 1 + 1e-9) {
            return List.of(whole);
        }
        double half = Math.tan(Math.atan(bulge) / 2);
        return List.of(of(start, whole.middle(), half), of(whole.middle(), end, half));
    }

    public Point2 start() {
        return new Point2(x0, y0);
    }

    public Point2 middle() {
        return new Point2(midX, midY);
    }

    public Point2 end() {
        return new Point2(x1, y1);
    }

    /** The tangent of a quarter of the sweep, as in DXF: 0 for a line, positive for a counter-clockwise arc. */
    public double bulge() {
        return bulge;
    }

    public boolean isArc() {
        return curvature != 0;
    }

    /** Infinite for a line. */
    public double radius() {
        return 1 / Math.abs(curvature);
    }

    /** The centre of an arc. */
    public Point2 center() {
        return new Point2(midX - alongY / curvature, midY + alongX / curvature);
    }

    public double length() {
        return isArc() ? 4 * Math.atan(bulge) / curvature : 2 * reach;
    }

    /** The point at a fraction of the length. */
    public Point2 pointAt(double fraction) {
        return fraction == 0 ? start() : fraction == 1 ? end() : point(placeAt(fraction));
    }

    /** The unit tangent at a fraction of the length. */
    public Point2 directionAt(double fraction) {
        return direction(placeAt(fraction));
    }

    /** The fraction of the length at which the curve is nearest to a point. */
    public double fractionNearest(Point2 point) {
        double u = placeOf(point.x(), point.y());
        if (!(Math.abs(u) < reach)) {
            return point.distance(start()) <= point.distance(end()) ? 0 : 1;
        }
        return 0.5 + (isArc() ? Math.atan(curvature * u / 2) / Math.atan(bulge) : u / reach) / 2;
    }

    public double distance(Point2 point) {
        double dx = point.x() - midX;
        double dy = point.y() - midY;
        double along = dx * alongX + dy * alongY;
        double toCenter = 1 - curvature * (dy * alongX - dx * alongY);
        if (Math.abs(along) * (1 - bulge * bulge) > reach * toCenter) {
            return point.distance(along < 0 ? start() : end());
        }
        double turned = curvature * along;
        return Math.abs(2 * side(point.x(), point.y())) / (1 + Math.sqrt(turned * turned + toCenter * toCenter));
    }

    /** The stretch between two fractions of the length. */
    public Curve part(double from, double to) {
        return from == 0 && to == 1 ? this : of(pointAt(from), pointAt(to), bulgeBetween(placeAt(from), placeAt(to)));
    }

    public Curve reversed() {
        return new Curve(x1, y1, x0, y0, -bulge);
    }

    public Curve moved(double dx, double dy) {
        return new Curve(x0 + dx, y0 + dy, x1 + dx, y1 + dy, bulge);
    }

    /** How many equal chords stay within a tolerance of the curve. */
    public int chordsWithin(double tolerance) {
        return Math.max(1, (int) Math.ceil(length() * Math.sqrt(Math.abs(curvature) / (8 * tolerance))));
    }

    @Override
    public String toString() {
        return x0 + " " + y0 + " to " + x1 + " " + y1 + " bulge " + bulge;
    }

    /** The signed area between the curve and its chord. */
    double areaBeyondChord() {
        if (Math.abs(bulge) < 1e-3) {
            return 4 * reach * reach * bulge * (1 - 1.8 * bulge * bulge) / 3;
        }
        double sweep = 4 * Math.atan(bulge);
        return (sweep - Math.sin(sweep)) / (2 * curvature * curvature);
    }

    Point2 point(double u) {
        double w = curvature * u / 2;
        double along = u / (1 + w * w);
        return new Point2(midX + along * (alongX - w * alongY), midY + along * (alongY + w * alongX));
    }

    Point2 direction(double u) {
        double w = curvature * u / 2;
        double scale = 1 / (1 + w * w);
        double cos = (1 - w * w) * scale;
        double sin = 2 * w * scale;
        return new Point2(cos * alongX - sin * alongY, cos * alongY + sin * alongX);
    }

    /** The place on the carrier that is nearest to a point. */
    double placeOf(double x, double y) {
        double along = (x - midX) * alongX + (y - midY) * alongY;
        double toCenter = 1 - curvature * ((y - midY) * alongX - (x - midX) * alongY);
        double turned = curvature * along;
        double sum = toCenter + Math.sqrt(turned * turned + toCenter * toCenter);
        return sum > 0 ? 2 * along / sum : Double.POSITIVE_INFINITY;
    }

    double bulgeBetween(double from, double to) {
        double a = curvature * from / 2;
        double b = curvature * to / 2;
        return curvature == 0 ? 0 : (b - a) / (Math.sqrt((1 + a * a) * (1 + b * b)) + 1 + a * b);
    }

    /** Positive on the right of the carrier, and close to the distance from it when that is small. */
    double side(double x, double y) {
        double dx = x - midX;
        double dy = y - midY;
        return curvature * (dx * dx + dy * dy) / 2 - (dy * alongX - dx * alongY);
    }

    /**
     * The place where this carrier crosses another, which is NaN or infinite if there is none.
     *
     * @param toward 1 for the crossing to the other's right, -1 for that to its left, and 0 for the closest approach
     */
    double crossing(Curve other, int toward) {
        double gradientX = other.curvature * (midX - other.midX) + other.alongY;
        double gradientY = other.curvature * (midY - other.midY) - other.alongX;
        double c = other.side(midX, midY);
        double b = gradientX * alongX + gradientY * alongY;
        double a = (curvature * (c * curvature / 2 + gradientY * alongX - gradientX * alongY) + other.curvature) / 2;
        if (toward == 0) {
            return -b / (2 * a);
        }
        double slope = toward * Math.sqrt(b * b - 4 * a * c);
        return b * toward > 0 ? -2 * c / (b + slope) : (slope - b) / (2 * a);
    }

    private double placeAt(double fraction) {
        double signed = 2 * fraction - 1;
        return isArc() && Math.abs(signed) != 1 ? 2 * Math.tan(signed * Math.atan(bulge)) / curvature : signed * reach;
    }
}
