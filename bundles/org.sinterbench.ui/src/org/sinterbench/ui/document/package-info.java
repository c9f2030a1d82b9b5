/** Editors of immutable models, with loading, undo, saving and recovery, and the views that follow them. */
package org.sinterbench.ui.document;
