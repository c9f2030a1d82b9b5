package org.sinterbench.job.plan;

import java.util.ArrayList;
import java.util.List;
import org.sinterbench.scan.ScanBlock;

/**
 * All marks of one layer, in the order of exposure.
 *
 * @param index from 0
 * @param z the layer's top, in mm
 */
public record ScanLayer(int index, double z, List<PartScan> parts, List<Finding> findings) {
    public ScanLayer {
        parts = List.copyOf(parts);
        findings = List.copyOf(findings);
    }

    /** Lists the blocks of all parts. */
    public List<ScanBlock> blocks() {
        List<ScanBlock> all = new ArrayList<>();
        parts.forEach(part -> all.addAll(part.blocks()));
        return all;
    }
}
