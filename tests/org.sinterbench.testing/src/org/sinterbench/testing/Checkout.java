package org.sinterbench.testing;

import java.nio.file.Path;
import java.util.Objects;

/** The source tree that is being tested. */
public final class Checkout {
    private Checkout() {}

    public static Path root() {
        return Path.of(Objects.requireNonNull(System.getProperty("sinterbench.checkout"), "sinterbench.checkout"));
    }
}
