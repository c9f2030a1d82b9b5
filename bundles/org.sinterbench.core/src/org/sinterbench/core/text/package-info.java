/**
 * The one path by which text is decoded and numbers are read and written. Files read the same whatever their encoding,
 * line ends and separators, and nothing here depends on the locale.
 */
package org.sinterbench.core.text;
