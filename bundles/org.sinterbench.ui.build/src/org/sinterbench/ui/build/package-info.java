/** The Build perspective, as other tools see it. */
package org.sinterbench.ui.build;
