/** Reads height grids and reduces them to few triangles, adaptively within a tolerance or by a truncated SVD. */
package org.sinterbench.zmap;
