/** Fixtures shared by the test bundles. */
package org.sinterbench.testing;
