/** Laying parts out on the plate. */
package org.sinterbench.job.plate;
