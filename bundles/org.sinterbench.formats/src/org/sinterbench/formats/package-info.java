/** Scan files: writing them through the {@code org.sinterbench.formats.exporters} extension point, and reading them. */
package org.sinterbench.formats;
