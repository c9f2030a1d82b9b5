/** Plans the moves of a flat end mill that clear a region. Z is 0 at the top of the stock, and lengths are in mm. */
package org.sinterbench.pocket.toolpath;
