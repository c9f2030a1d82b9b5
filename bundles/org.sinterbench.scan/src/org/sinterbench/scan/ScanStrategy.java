package org.sinterbench.scan;

import java.util.List;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.slice.Region;

/**
 * A pattern that fills a region, contributed through the extension point {@code org.sinterbench.scan.scanStrategies}.
 * One instance plans many layers at once, so keep no state in fields, and give the same marks for the same arguments.
 *
 * @since 1.0
 */
public interface ScanStrategy {
    /**
     * Sends marks to the sink in the order of exposure. They must stay inside the region, which {@link ScanLines} and
     * {@link Clipper} see to.
     *
     * @param region what to fill, in mm on the plate, with the beam offset already taken off; never empty
     */
    void plan(Region region, ScanContext context, ScanSink sink);

    /** Declares the strategy's own settings, from which forms, {@code --set} keys and validation are made. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** The degrees by which {@link ScanContext#angle} turns from layer to layer unless the user says otherwise. */
    default double defaultRotation() {
        return 0;
    }
}
