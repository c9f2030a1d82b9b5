package org.sinterbench.mesh.warp;

import java.util.List;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.mesh.Bounds;

/**
 * The compensation that best cancels measured deviations.
 *
 * @param wanted at each measured point, the lift that would cancel its deviation, with tilt and offset removed
 * @param residualRms what the fitted shape leaves of those lifts, in mm
 * @param measuredRms the deviations themselves, with tilt and offset removed
 * @param doubts reasons, as sentences, not to trust the fit
 */
public record Fit(
        Compensation compensation, Deviations wanted, double residualRms, double measuredRms, List<String> doubts) {
    /**
     * Chooses shapes and their parameters by least squares.
     *
     * @param earlier what the measured part was built with. The result replaces it, but keeps its scale and tolerance,
     *     and its bend along an axis that the points do not span.
     * @throws InputException if the points span neither axis
     */
    public static Fit of(Deviations measured, Bounds part, Compensation earlier, Progress progress) {
        return new ShapeSearch(measured, part, earlier, progress).best();
    }
}
