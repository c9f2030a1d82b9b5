/**
 * Settings that are declared once. Form fields, {@code --set} options, validation, stored entries and reference tables
 * all come from a {@link org.sinterbench.core.parameter.Parameter}.
 */
package org.sinterbench.core.parameter;
