/** Errors, progress, cancellation and ordered parallel work, shared by every tool. Plain Java; needs no OSGi. */
package org.sinterbench.core;
