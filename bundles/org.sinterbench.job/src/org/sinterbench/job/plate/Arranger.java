package org.sinterbench.job.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.mesh.Bounds;

/**
 * Places parts by their bounding boxes so that none touches another. Parts that find no room are put beside the plate.
 */
public final class Arranger {
    /** Gaps between boxes, in mm, from the preferred to the least. */
    private static final double[] GAPS = {5, 2, 1};

    /** Each attempt makes the rows longer by this factor, until the layout fits the plate's depth. */
    private static final double WIDENING = 1.05;

    private static final double SLACK = 1e-6;

    private Arranger() {}

    /** Lays all parts out anew, in rows around the plate's centre. A part is turned only if it must be to fit. */
    public static Project arrange(Project project) {
        if (project.parts().isEmpty()) {
            return project;
        }
        Bounds plate = project.machine().volume();
        Project turned = project.changingAll(part -> turnedToFit(part, plate));
        List<Bounds> boxes = turned.parts().stream().map(Part::bounds).toList();
        for (double gap : GAPS) {
            double area = boxes.stream()
                    .mapToDouble(box -> (box.sizeX() + gap) * (box.sizeY() + gap))
                    .sum();
            double width = Math.sqrt(area) / WIDENING;
            do {
                width = Math.min(width * WIDENING, plate.sizeX());
                Rows rows = new Rows(boxes, width, gap);
                if (rows.width <= plate.sizeX() + SLACK && rows.depth <= plate.sizeY() + SLACK) {
                    return rows.place(turned, (plate.sizeX() - rows.width) / 2, (plate.sizeY() - rows.depth) / 2);
                }
            } while (width < plate.sizeX());
        }
        Rows rows = new Rows(boxes, plate.sizeX(), GAPS[GAPS.length - 1]);
        return rows.place(
                turned, (plate.sizeX() - rows.width) / 2, boxes.size() == 1 ? (plate.sizeY() - rows.depth) / 2 : 0);
    }

    /** Adds parts at the free spots nearest to the plate's centre, leaving those on the plate where they are. */
    public static Project add(Project project, List<Part> more) {
        if (project.parts().isEmpty()) {
            return arrange(project.adding(more));
        }
        Bounds plate = project.machine().volume();
        List<Bounds> taken =
                new ArrayList<>(project.parts().stream().map(Part::bounds).toList());
        List<Part> placed = new ArrayList<>();
        for (Part part : more) {
            Part settled = Arrays.stream(GAPS)
                    .mapToObj(gap -> freeSpot(turnedToFit(part, plate), taken, plate, gap))
                    .filter(Optional::isPresent)
                    .map(Optional::get)
                    .findFirst()
                    .orElseGet(() -> part.at(
                            taken.stream().reduce(plate, Bounds::union).maxX()
                                    + GAPS[0]
                                    + part.bounds().sizeX() / 2,
                            plate.centerY()));
            placed.add(settled);
            taken.add(settled.bounds());
        }
        return project.adding(placed);
    }

    private static Optional<Part> freeSpot(Part part, List<Bounds> taken, Bounds plate, double gap) {
        double halfX = part.bounds().sizeX() / 2;
        double halfY = part.bounds().sizeY() / 2;
        List<Part> candidates = new ArrayList<>(List.of(part.at(plate.centerX(), plate.centerY())));
        for (Bounds box : taken) {
            double y = Math.max(halfY, Math.min(plate.maxY() - halfY, box.centerY()));
            double x = Math.max(halfX, Math.min(plate.maxX() - halfX, box.centerX()));
            candidates.add(part.at(box.maxX() + gap + halfX, y));
            candidates.add(part.at(box.minX() - gap - halfX, y));
            candidates.add(part.at(x, box.maxY() + gap + halfY));
            candidates.add(part.at(x, box.minY() - gap - halfY));
        }
        return candidates.stream()
                .filter(spot -> Footprints.isInside(spot.bounds(), plate))
                .sorted(Comparator.comparingDouble(
                        spot -> Math.hypot(spot.x() - plate.centerX(), spot.y() - plate.centerY())))
                .filter(spot -> taken.stream().noneMatch(box -> Footprints.areCloser(box, spot.bounds(), gap - SLACK)))
                .findFirst();
    }

    private static Part turnedToFit(Part part, Bounds plate) {
        if (fits(part, plate) || Math.min(part.bounds().sizeX(), part.bounds().sizeY()) > plate.diagonal()) {
            return part;
        }
        return DoubleStream.of(90, 45, -45)
                .mapToObj(degrees -> part.withOrientation(part.orientation().turnedAboutZ(degrees)))
                .filter(turned -> fits(turned, plate))
                .findFirst()
                .orElse(part);
    }

    private static boolean fits(Part part, Bounds plate) {
        return Footprints.isInside(part.at(plate.centerX(), plate.centerY()).bounds(), plate);
    }

    /** A shelf packing: the deepest box first, each in the first row that has room. */
    private static final class Rows {
        private final double[] left;
        private final double[] front;
        private double width;
        private double depth;

        Rows(List<Bounds> boxes, double longestRow, double gap) {
            left = new double[boxes.size()];
            front = new double[boxes.size()];
            DoubleList rowEnds = new DoubleList();
            DoubleList rowFronts = new DoubleList();
            for (int index : IntStream.range(0, boxes.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -boxes.get(i).sizeY()))
                    .toList()) {
                Bounds box = boxes.get(index);
                int row = 0;
                while (row < rowEnds.size() && rowEnds.get(row) + box.sizeX() > longestRow + SLACK) {
                    row++;
                }
                if (row == rowEnds.size()) {
                    rowEnds.add(0);
                    rowFronts.add(row == 0 ? 0 : depth + gap);
                    depth = rowFronts.get(row) + box.sizeY();
                }
                left[index] = rowEnds.get(row);
                front[index] = rowFronts.get(row);
                rowEnds.set(row, left[index] + box.sizeX() + gap);
                width = Math.max(width, left[index] + box.sizeX());
            }
        }

        Project place(Project project, double originX, double originY) {
            return project.withParts(IntStream.range(0, left.length)
                    .mapToObj(i -> {
                        Part part = project.parts().get(i);
                        return part.at(
                                originX + left[i] + part.bounds().sizeX() / 2,
                                originY + front[i] + part.bounds().sizeY() / 2);
                    })
                    .toList());
        }
    }
}
