package org.sinterbench.scan;

import org.sinterbench.core.extension.ExtensionPoint;

/** The installed scan strategies. */
public final class ScanStrategies {
    /** The built-in strategies and those of plug-ins. */
    public static final ExtensionPoint<ScanStrategy> POINT =
            new ExtensionPoint<>("org.sinterbench.scan.scanStrategies", "strategy", ScanStrategy.class);

    private ScanStrategies() {}
}
