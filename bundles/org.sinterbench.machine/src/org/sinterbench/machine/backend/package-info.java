/**
 * What a back end implements: {@link org.sinterbench.machine.backend.MachineBackend} and
 * {@link org.sinterbench.machine.backend.Controller}. Lengths are in mm.
 */
package org.sinterbench.machine.backend;
