/** Forms built from declared parameters, and the small controls that views share. */
package org.sinterbench.ui.form;
