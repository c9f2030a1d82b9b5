package org.sinterbench.formats.internal;

import org.sinterbench.scan.ScanBlock;

/** Takes what a reader finds, in the file's order and in mm. */
public interface ScanListener {
    void layer(double z);

    /** Takes a block of the last layer. Its power or speed is NaN if the file gives none. */
    void block(String part, ScanBlock block);
}
