package org.sinterbench.ui.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sinterbench.testing.Checkout;

class SetupTest {
    @Test
    void aFileOfTheFirstVersionOpensWhole() {
        Setup setup =
                Setup.read(Checkout.root().resolve("tests/org.sinterbench.product.tests/stored/1/machine-setup.json"));
        assertEquals(
                Map.of("backend", "grbl", "baud", "57600", "port", "/dev/ttyUSB0"),
                setup.connection().texts());
        assertEquals(100, setup.profile().volume().sizeX());
        assertEquals("/parts/build.journal", setup.journal());
    }
}
