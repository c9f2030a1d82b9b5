/** An estimate of how a layer warms while it is scanned, for comparing patterns. It does not model the melt pool. */
package org.sinterbench.job.heat;
