package org.sinterbench.pocket.toolpath;

import java.util.List;
import java.util.Optional;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Join;
import org.sinterbench.pocket.geometry.Region;

/**
 * The program that clears a pocket.
 *
 * @param swept what the cutter clears; the rest of {@code region} is out of its reach, or is the allowance
 * @param passes the closed loops that are cut at every depth, in order, each with its side trips into corners
 * @param runs the paths that are cut at every depth, each without lifting the cutter
 * @param moves all of the program, from and to the safe height; none if the cutter fits nowhere
 */
public record Toolpath(
        Cutting cutting, Region region, Region swept, List<Contour> passes, List<Contour> runs, List<Move> moves) {
    static final int MAX_MOVES = 3_000_000;

    public Toolpath {
        passes = List.copyOf(passes);
        runs = List.copyOf(runs);
        moves = List.copyOf(moves);
    }

    /** Plans contour-parallel passes from the inside out, or throws {@link InputException} if they are too many. */
    public static Toolpath plan(Region region, Cutting cutting, Warnings warnings, Progress progress) {
        Room rough = Room.in(region, cutting.radius() + cutting.allowance(), progress);
        Router router = new Router(cutting);
        Passes.clearing(rough, cutting, progress).forEach(pass -> router.add(pass, rough));
        Room last = rough;
        if (cutting.finish() && cutting.allowance() > 0) {
            Room fine = Room.in(region, cutting.radius(), progress);
            fine.centers().loops().forEach(loop -> router.add(new Pass(loop), fine));
            last = fine;
        }
        List<Run> runs = router.runs();
        Region swept = last.centers().offset(cutting.radius() - Room.SQUEEZE, Join.ROUND, progress);
        return new Toolpath(
                cutting,
                region,
                swept,
                router.laps(),
                runs.stream().map(Run::path).toList(),
                new Descent(cutting, warnings).moves(runs, progress));
    }

    /** The length of all moves but the rapids. */
    public double cutLength() {
        return moves.stream()
                .filter(move -> move.kind() != Move.Kind.RAPID)
                .mapToDouble(Move::length)
                .sum();
    }

    public double uncutArea() {
        return Math.max(0, region.area() - swept.area());
    }

    public double seconds() {
        return moves.stream().mapToDouble(Move::seconds).sum();
    }

    /** Says why there are no moves, if there are none. */
    public Optional<String> whyEmpty() {
        return moves.isEmpty()
                ? Optional.of("A cutter of " + Numbers.exact(cutting.tool()) + " mm"
                        + (cutting.allowance() > 0 ? " with that allowance" : "") + " fits nowhere in the pocket.")
                : Optional.empty();
    }

    static void requireFewEnough(long moves) {
        if (moves > MAX_MOVES) {
            throw new InputException("The pocket takes more than " + Numbers.grouped(MAX_MOVES)
                    + " moves. Check the units, or use a larger stepover or stepdown.");
        }
    }
}
