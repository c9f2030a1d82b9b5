/** What every tool of the workbench uses: background work, icons, opening files and guarding the exit. */
package org.sinterbench.ui;
