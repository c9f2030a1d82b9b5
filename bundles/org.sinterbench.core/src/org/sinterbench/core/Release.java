package org.sinterbench.core;

/** Facts about this release. */
public final class Release {
    /** The product's version, as in {@code pom.xml}. */
    public static final String VERSION = "1.0.0";

    private Release() {}
}
