package org.sinterbench.pocket.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.array.DoubleList;

/** Seeded line and arc profiles. Two in three lie on a grid, where edges coincide and circles touch. */
public final class Profiles {
    private static final double QUARTER = Math.tan(Math.PI / 8);

    private Profiles() {}

    /** Contours, which may cross, and a signed distance to offset them by. */
    public record Profile(List<Contour> contours, double distance) {
        public Region region() {
            return Region.enclosedBy(contours, new Warnings(), Progress.NONE);
        }
    }

    public static Profile random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double sign = random.nextInt(3) == 0 ? 1 : -1;
        return switch ((int) (seed % 3)) {
            case 0 -> new Profile(stars(random), sign * Math.exp(random.nextDouble(-3, 2.3)));
            case 1 -> new Profile(comb(random), sign * random.nextInt(1, 7) / 2);
            default -> new Profile(gridShapes(random), sign * random.nextInt(1, 6) / 2);
        };
    }

    public static Contour rectangle(double x, double y, double width, double height) {
        return Contour.closed(x, y, 0, x + width, y, 0, x + width, y + height, 0, x, y + height, 0);
    }

    /** The benchmark's wavy profile: lines between convex and concave arcs, round {@code scale} times 100 mm. */
    public static Contour wavy(int segments, int scale) {
        double[] vertices = new double[3 * segments];
        for (int i = 0; i < segments; i++) {
            double t = 2 * Math.PI * i / segments;
            double r = 100 * scale + 20 * Math.sin(7 * scale * t) + 5 * Math.sin(31 * scale * t);
            vertices[3 * i] = r * Math.cos(t);
            vertices[3 * i + 1] = r * Math.sin(t);
            vertices[3 * i + 2] = i % 2 == 0 ? 0 : i % 4 == 1 ? 0.2 : -0.2;
        }
        return Contour.closed(vertices);
    }

    private static List<Contour> stars(SplittableRandom random) {
        List<Contour> contours = new ArrayList<>(List.of(star(random, 0, 0, 30, random.nextInt(3, 25))));
        for (int islands = random.nextInt(4); islands > 0; islands--) {
            contours.add(star(random, random.nextDouble(-12, 12), random.nextDouble(-12, 12), 5, random.nextInt(2, 7)));
        }
        return contours;
    }

    private static Contour star(SplittableRandom random, double x, double y, double size, int count) {
        DoubleList vertices = new DoubleList();
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * (i + random.nextDouble(0.8)) / count;
            double radius = size * random.nextDouble(0.4, 1);
            vertices.add(
                    x + radius * Math.cos(angle),
                    y + radius * Math.sin(angle),
                    count > 2 && random.nextBoolean() ? 0 : random.nextDouble(-0.7, 0.7));
        }
        return Contour.closed(vertices.toArray());
    }

    /** Teeth and slots of whole widths, some with round ends, over islands. */
    private static List<Contour> comb(SplittableRandom random) {
        DoubleList vertices = new DoubleList();
        int x = 0;
        for (int teeth = random.nextInt(2, 9); teeth > 0; teeth--) {
            int height = random.nextInt(4, 14);
            vertices.add(x, height, random.nextInt(3) == 0 ? random.nextInt(-1, 2) : 0);
            x += random.nextInt(1, 7);
            vertices.add(x, height, 0);
        }
        vertices.add(x, -4, 0);
        vertices.add(0, -4, 0);
        List<Contour> contours = new ArrayList<>(List.of(Contour.closed(vertices.toArray())));
        for (int islands = random.nextInt(4); islands > 0; islands--) {
            contours.add(gridShape(random, random.nextInt(x), random.nextInt(-3, 3), 3));
        }
        return contours;
    }

    private static List<Contour> gridShapes(SplittableRandom random) {
        List<Contour> contours = new ArrayList<>(List.of(rounded(0, 0, 16, 14, random.nextInt(8))));
        for (int shapes = random.nextInt(1, 8); shapes > 0; shapes--) {
            contours.add(gridShape(random, random.nextInt(13), random.nextInt(11), 6));
        }
        return contours;
    }

    private static Contour gridShape(SplittableRandom random, int x, int y, int size) {
        int width = random.nextInt(1, size + 1);
        int height = random.nextInt(1, size + 1);
        return switch (random.nextInt(5)) {
            case 0 -> Contour.circle(new Point2(x, y), (width + 1) / 2);
            case 1 -> rounded(x, y, 2 * width, 2 * height, random.nextInt(1, Math.min(width, height) + 1));
            case 2 -> Contour.closed(x, y, 0, x + width, y, random.nextInt(-1, 2) * QUARTER, x, y + width, 0);
            case 3 -> Contour.closed(x, y, 0, x + width, y + random.nextInt(2), 0, x, y + height, 0);
            default -> rectangle(x, y, width, height);
        };
    }

    public static Contour rounded(double x, double y, double width, double height, double radius) {
        double right = x + width;
        double top = y + height;
        return Contour.closed(
                x + radius,
                y,
                0,
                right - radius,
                y,
                QUARTER,
                right,
                y + radius,
                0,
                right,
                top - radius,
                QUARTER,
                right - radius,
                top,
                0,
                x + radius,
                top,
                QUARTER,
                x,
                top - radius,
                0,
                x,
                y + radius,
                QUARTER);
    }
}
