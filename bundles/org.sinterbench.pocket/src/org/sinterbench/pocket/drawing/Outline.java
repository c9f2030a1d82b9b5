package org.sinterbench.pocket.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.CurveIndex;
import org.sinterbench.pocket.geometry.Extent;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.pocket.geometry.Region;

/**
 * What the pieces of a drawing chain into.
 *
 * @param region what the closed loops enclose, with islands nested by the even-odd rule
 * @param closedLoops how many loops were drawn; the region has others where they cross
 * @param gaps between the ends of the open chains, the narrowest first
 */
public record Outline(Region region, int closedLoops, List<Contour> openChains, List<Gap> gaps) {
    /** Chains were meant as a wall if gaps of this share of their size close them. */
    private static final double WALL_GAP = 0.05;

    /** Only so many of the largest such walls are searched for islands. */
    private static final int MOST_WALLS = 16;

    public Outline {
        openChains = List.copyOf(openChains);
        gaps = List.copyOf(gaps);
    }

    /** Chains pieces that come in any order and direction, joining ends up to {@code tolerance} mm apart. */
    public static Outline of(List<Contour> pieces, double tolerance, Warnings warnings, Progress progress) {
        List<Contour> distinct = Duplicates.drop(pieces);
        Chains chains = new Chains(distinct, tolerance, progress);
        List<Contour> drawn = new ArrayList<>(chains.loops());
        List<Contour> trimmed = Overlaps.trim(chains.open());
        Chains mended = new Chains(trimmed.equals(chains.open()) ? List.of() : trimmed, tolerance, progress);
        if (!mended.loops().isEmpty()) {
            warnings.add("Pieces that run over each other were trimmed to meet.");
            drawn.addAll(mended.loops());
            chains = mended;
        }
        List<Contour> loops = Duplicates.drop(drawn);
        List<Contour> open = Duplicates.dropRetraced(chains.open(), loops);
        int dropped = pieces.size()
                - distinct.size()
                + drawn.size()
                - loops.size()
                + chains.open().size()
                - open.size();
        if (dropped > 0) {
            warnings.add("Dropped " + Numbers.counted(dropped, "duplicate") + ".");
        }
        List<Point2> ends = Overlaps.ends(open);
        int[] pairs = Gap.pair(ends, Double.POSITIVE_INFINITY);
        List<Gap> gaps = IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Gap(ends.get(pairs[2 * i]), ends.get(pairs[2 * i + 1])))
                .filter(gap -> gap.width() > tolerance)
                .toList();
        return new Outline(Region.enclosedBy(loops, warnings, progress), loops.size(), open, gaps);
    }

    /** Says how many chains are open, and where the narrowest gap is. Empty if all are closed. */
    public Optional<String> openChainsNotice() {
        if (openChains.isEmpty()) {
            return Optional.empty();
        }
        String count = Numbers.counted(openChains.size(), "open chain") + (openChains.size() == 1 ? " is" : " are")
                + " left out";
        return Optional.of(
                gaps.isEmpty()
                        ? count + ", the first from " + openChains.get(0).start() + "."
                        : count + ". A gap tolerance of "
                                + Numbers.exact(gaps.get(0).closingTolerance()) + " mm closes the narrowest gap, at "
                                + gaps.get(0).from() + ".");
    }

    /** Says where open chains all but close round a loop, which has thereby turned inside out. Empty if none do. */
    public Optional<String> openWallNotice() {
        if (gaps.isEmpty()) {
            return Optional.empty();
        }

        return new Chains(openChains, WALL_GAP * Extent.of(openChains).size(), Progress.NONE)
                .loops().stream()
                        .sorted(Comparator.comparingDouble(wall -> -Math.abs(wall.area())))
                        .limit(MOST_WALLS)
                        .map(wall -> new CurveIndex(List.of(wall)))
                        .flatMap(wall -> region.loops().stream()
                                .filter(loop -> loop.area() > 0 && wall.encloses(loop.start()))
                                .limit(1)
                                .map(island -> describe(wall, island.start())))
                        .findFirst();
    }

    private String describe(CurveIndex wall, Point2 island) {
        Gap gap = gaps.stream()
                .filter(near -> wall.isWithin(near.from(), near.width()))
                .findFirst()
                .orElse(gaps.get(0));
        return "The wall round the loop at " + island + " is open by " + Numbers.exact(gap.closingTolerance())
                + " mm at " + gap.from() + ", so that loop counts as a pocket and not as an island.";
    }
}
