package org.sinterbench.ui.canvas;

import org.joml.Vector3dc;

/**
 * A place on a solid.
 *
 * @param id what {@link Solid#id} was given
 * @param point in world coordinates
 */
public record Pick(Object id, int triangle, Vector3dc point) {}
