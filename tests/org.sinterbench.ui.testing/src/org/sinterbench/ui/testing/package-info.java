/** Helpers for tests that run inside the workbench, on its UI thread. */
package org.sinterbench.ui.testing;
