package org.sinterbench.scan.strategies;

import java.util.Locale;
import org.junit.jupiter.api.Nested;
import org.sinterbench.scan.contract.StrategyContract;

class ContractTest {
    /** Takes the id from the class's name: DiagonalLeft is diagonal-left. */
    abstract static class Named extends StrategyContract {
        @Override
        protected String strategyId() {
            return getClass().getSimpleName().replaceAll("(?<=.)[A-Z]", "-$0").toLowerCase(Locale.ROOT);
        }
    }

    @Nested
    class Meander extends Named {}

    @Nested
    class Horizontal extends Named {}

    @Nested
    class Vertical extends Named {}

    @Nested
    class DiagonalRight extends Named {}

    @Nested
    class DiagonalLeft extends Named {}

    @Nested
    class Island extends Named {}

    @Nested
    class Hexagon extends Named {}

    @Nested
    class Stripes extends Named {}

    @Nested
    class Concentric extends Named {}

    @Nested
    class Grid extends Named {
        @Override
        protected double coverage() {
            return 2;
        }
    }
}
