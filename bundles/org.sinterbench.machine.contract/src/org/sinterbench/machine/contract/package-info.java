/** The contract test for back ends: extend {@link org.sinterbench.machine.contract.BackendContract}. */
package org.sinterbench.machine.contract;
