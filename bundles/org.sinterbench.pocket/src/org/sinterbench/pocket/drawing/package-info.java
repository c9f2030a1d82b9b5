/**
 * Reads a DXF drawing and chains its pieces into a region. No DXF library is kept up for Java, so the reader is our
 * own.
 */
package org.sinterbench.pocket.drawing;
