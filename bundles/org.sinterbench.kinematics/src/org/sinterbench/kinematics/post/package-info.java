/**
 * Turns tool paths in a part's frame into moves of the carriages and the table, and makes such paths for curved layers.
 */
package org.sinterbench.kinematics.post;
