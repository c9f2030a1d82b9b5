/** The application and its window. Nothing here is API. */
package org.sinterbench.ui.internal;
