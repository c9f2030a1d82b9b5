package org.sinterbench.pocket.geometry;

import java.util.List;

/**
 * The steps of an offset.
 *
 * @param raw the offset of each curve, and the joins
 * @param splits where raw curves cross
 * @param discarded the stretches of raw curves that are too near the source
 * @param kept the result
 */
public record OffsetStages(List<Curve> raw, List<Point2> splits, List<Curve> discarded, Region kept) {}
