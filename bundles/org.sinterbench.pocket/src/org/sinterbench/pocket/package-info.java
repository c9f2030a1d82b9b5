/** Offsets and pocket programs from DXF drawings. Start at {@link org.sinterbench.pocket.PocketProject}. */
package org.sinterbench.pocket;
