/** Where a printer's platform can go, and what it can print. */
package org.sinterbench.kinematics.workspace;
