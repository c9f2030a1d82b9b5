/** Strict stand-ins for GRBL, Marlin and OPAL, and a job to run on them. */
package org.sinterbench.machine.testing;
