/** Writing files safely, and the places where Sinterbench keeps its own. */
package org.sinterbench.core.file;
