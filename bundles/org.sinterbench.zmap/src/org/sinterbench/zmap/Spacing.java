package org.sinterbench.zmap;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.text.Numbers;

/**
 * The evenly spaced lines that most of some positions lie on.
 *
 * @param count from the lowest position to the highest; a stray one can make it huge
 */
record Spacing(double origin, double pitch, double count) {
    private static final int MOST_SAMPLED = 2_000_000;

    /** Positions closer than this share of the pitch belong to one line. */
    private static final double SAME_LINE = 0.25;

    /** Finds the spacing of positions that are given from {@code first}. Empty if they are all the same. */
    static Optional<Spacing> of(FloatList offsets, double first) {
        float[] sorted = sample(offsets);
        double gap = typicalGap(sorted);
        double[] lines = crowdedLines(sorted, gap);
        if (lines.length < 2) {
            return Optional.empty();
        }
        double[] steps = IntStream.range(1, lines.length)
                .mapToDouble(i -> lines[i] - lines[i - 1])
                .sorted()
                .toArray();
        double[] indices = new double[lines.length];
        for (int i = 1; i < lines.length; i++) {
            indices[i] = indices[i - 1] + Math.rint((lines[i] - lines[i - 1]) / steps[(steps.length - 1) / 2]);
        }
        double meanIndex = Arrays.stream(indices).average().orElseThrow();
        double meanLine = Arrays.stream(lines).average().orElseThrow();
        double pitch = IntStream.range(0, lines.length)
                        .mapToDouble(i -> (indices[i] - meanIndex) * (lines[i] - meanLine))
                        .sum()
                / Arrays.stream(indices)
                        .map(index -> (index - meanIndex) * (index - meanIndex))
                        .sum();
        double noise = IntStream.range(0, lines.length)
                .mapToDouble(i -> Math.abs(lines[i] - meanLine - (indices[i] - meanIndex) * pitch))
                .max()
                .orElseThrow();
        double doubt = Math.min(2 * noise, pitch / 50) + 4 * Math.ulp((float) (lines[lines.length - 1] - lines[0]));
        double roundPitch = roundest(pitch, doubt / indices[lines.length - 1]);
        DoubleSummaryStatistics range = IntStream.range(0, offsets.size())
                .mapToDouble(i -> Math.rint((offsets.get(i) - meanLine) / roundPitch + meanIndex))
                .summaryStatistics();
        return Optional.of(new Spacing(
                roundest(first + meanLine + (range.getMin() - meanIndex) * roundPitch, doubt),
                roundPitch,
                range.getMax() - range.getMin() + 1));
    }

    /** How many pitches a position lies from the origin. */
    double index(double position) {
        return (position - origin) / pitch;
    }

    private static float[] sample(FloatList offsets) {
        Random random = new Random(1);
        float[] sample = new float[Math.min(MOST_SAMPLED, offsets.size())];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = offsets.get(sample.length == offsets.size() ? i : random.nextInt(offsets.size()));
        }
        Arrays.sort(sample);
        return sample;
    }

    /**
     * The size of the gaps that make up most of the span, less its ends, where strays may lie. Noise makes only tiny
     * ones.
     */
    private static double typicalGap(float[] sorted) {
        int trimmed = sorted.length / 10;
        double[] gaps = IntStream.range(trimmed + 1, sorted.length - trimmed)
                .mapToDouble(i -> (double) sorted[i] - sorted[i - 1])
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
        double rest = Arrays.stream(gaps).sum() / 2;
        for (double gap : gaps) {
            rest -= gap;
            if (rest <= 0) {
                return gap;
            }
        }
        return 0;
    }

    /** The median of each cluster of positions that is not a stray. */
    private static double[] crowdedLines(float[] sorted, double gap) {
        int[] starts = IntStream.rangeClosed(0, sorted.length)
                .filter(i -> i == 0 || i == sorted.length || sorted[i] - sorted[i - 1] > SAME_LINE * gap)
                .toArray();
        int largest = IntStream.range(1, starts.length)
                .map(i -> starts[i] - starts[i - 1])
                .max()
                .orElseThrow();
        return IntStream.range(1, starts.length)
                .filter(i -> 3 * (starts[i] - starts[i - 1]) > largest)
                .mapToDouble(i -> sorted[(starts[i] + starts[i - 1]) / 2])
                .toArray();
    }

    /** The number with the fewest decimals that lies within {@code doubt} of a value. */
    private static double roundest(double value, double doubt) {
        for (int decimals = 0; decimals <= 15; decimals++) {
            double rounded = Numbers.parse(Numbers.format(value, decimals));
            if (Math.abs(rounded - value) <= doubt) {
                return rounded;
            }
        }
        return value;
    }
}
