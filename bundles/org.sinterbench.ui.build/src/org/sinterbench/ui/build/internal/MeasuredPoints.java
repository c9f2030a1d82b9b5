package org.sinterbench.ui.build.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.Recipes;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.warp.Deviations;

/**
 * The points of a part's last fit, kept in its recipe so that they are saved and undone with it. Positions are shares
 * of the part's size, and values the lifts that the measurements ask for.
 */
final class MeasuredPoints {

    private static final int MOST_KEPT = 600;
    private static final int DECIMALS = 4;

    private MeasuredPoints() {}

    static Values into(Values recipe, Deviations wanted, Bounds part) {
        Deviations few = wanted.thinned(MOST_KEPT);
        return recipe.with(
                Recipes.MEASURED_POINTS,
                IntStream.range(0, few.count())
                        .boxed()
                        .flatMap(i -> Stream.of(
                                (few.x()[i] - part.minX()) / part.sizeX(),
                                (few.y()[i] - part.minY()) / part.sizeY(),
                                few.deviation()[i]))
                        .map(number -> Numbers.format(number, DECIMALS))
                        .collect(Collectors.joining(" ")));
    }

    static Values without(Values recipe) {
        return recipe.without(Recipes.MEASURED_POINTS);
    }

    /** Returns the points on a part with these bounds; there may be none. */
    static Deviations of(Values recipe, Bounds part) {
        double[] numbers = Arrays.stream(recipe.text(Recipes.MEASURED_POINTS).split(" "))
                .mapToDouble(Numbers::parse)
                .toArray();
        IntFunction<DoubleStream> column =
                first -> IntStream.range(0, numbers.length / 3).mapToDouble(i -> numbers[3 * i + first]);
        return new Deviations(
                column.apply(0).map(share -> part.minX() + share * part.sizeX()).toArray(),
                column.apply(1).map(share -> part.minY() + share * part.sizeY()).toArray(),
                column.apply(2).toArray());
    }
}
