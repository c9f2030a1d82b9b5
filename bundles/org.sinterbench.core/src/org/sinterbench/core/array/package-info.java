/** Growable primitive arrays for kernels. Not thread-safe. */
package org.sinterbench.core.array;
