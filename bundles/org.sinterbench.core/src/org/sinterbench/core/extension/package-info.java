/**
 * Finds what plug-ins contribute in their {@code plugin.xml}: through the Eclipse registry in the workbench, on the
 * class path without OSGi, and in both cases from the jars in the {@code dropins} folders.
 */
package org.sinterbench.core.extension;
