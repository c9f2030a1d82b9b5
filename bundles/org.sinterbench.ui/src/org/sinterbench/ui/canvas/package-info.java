/**
 * The 2D canvas, the plot and the 3D canvas. Each shows an immutable scene, which any thread may build, and draws it
 * off the UI thread. Scenes share the arrays given to them, which must not change afterwards. Colours are 0xRRGGBB.
 */
package org.sinterbench.ui.canvas;
