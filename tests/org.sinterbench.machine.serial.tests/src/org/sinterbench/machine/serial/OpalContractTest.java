package org.sinterbench.machine.serial;

import org.sinterbench.machine.contract.BackendContract;
import org.sinterbench.machine.contract.Rig;

class OpalContractTest extends BackendContract {
    @Override
    protected Rig newRig() {
        return new VirtualCable("opal");
    }
}
