package org.example.hilbert;

import org.sinterbench.scan.contract.StrategyContract;

class HilbertTest extends StrategyContract {
    @Override
    protected String strategyId() {
        return "hilbert";
    }
}
