/**
 * Plans the laser's marks in a layer. A plug-in adds a pattern by implementing {@link
 * org.sinterbench.scan.ScanStrategy}. Units are mm, degrees, W and mm/s.
 */
package org.sinterbench.scan;
