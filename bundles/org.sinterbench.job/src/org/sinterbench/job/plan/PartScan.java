package org.sinterbench.job.plan;

import java.util.List;
import org.sinterbench.scan.ScanBlock;

/** One part's marks in one layer, in the order of exposure. */
public record PartScan(int part, List<ScanBlock> blocks) {
    public PartScan {
        blocks = List.copyOf(blocks);
    }
}
