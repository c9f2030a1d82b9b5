package org.sinterbench.job;

import org.joml.Matrix4d;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.warp.Compensation;
import org.sinterbench.mesh.warp.Shrinkage;

/**
 * A model standing on the plate.
 *
 * @param x the middle of its footprint, in mm from the plate's left edge
 * @param y the same from the plate's front edge
 * @param recipe values of the parameters in {@link Recipes#groups}
 */
public record Part(String name, Model model, Orientation orientation, double x, double y, Values recipe) {
    /** A part with the default recipe, at the X and Y that its file gives. */
    public static Part of(String name, Model model) {
        Bounds bounds = model.mesh().bounds();
        return new Part(name, model, Orientation.AS_DRAWN, bounds.centerX(), bounds.centerY(), Values.DEFAULTS);
    }

    /** The box around the part in the plate's frame, with its shrinkage scale but not its bends. */
    public Bounds bounds() {
        Bounds box = model.bounds(orientation);
        Shrinkage scale = Shrinkage.of(recipe);
        return new Bounds(
                        box.minX() * scale.x(),
                        box.minY() * scale.y(),
                        0,
                        box.maxX() * scale.x(),
                        box.maxY() * scale.y(),
                        box.maxZ() * scale.z())
                .moved(x, y, 0);
    }

    public Part named(String newName) {
        return new Part(newName, model, orientation, x, y, recipe);
    }

    public Part at(double newX, double newY) {
        return new Part(name, model, orientation, newX, newY, recipe);
    }

    public Part withModel(Model newModel) {
        return new Part(name, newModel, orientation, x, y, recipe);
    }

    /** Exchanges the model for one in the same coordinates. What they share stays in place on the plate. */
    public Part withModelInPlace(Model newModel) {
        Matrix4d before = model.pose(orientation);
        Matrix4d after = newModel.pose(orientation);
        return withModel(newModel).at(x + (before.m30() - after.m30()), y + (before.m31() - after.m31()));
    }

    /** Throws {@link InputException} for an attempt to tip a model that is made of slices. */
    public Part withOrientation(Orientation newOrientation) {
        if (model.isFromSlices() && (newOrientation.aboutX() != 0 || newOrientation.aboutY() != 0)) {
            throw new InputException(name + " is made of saved slices, so it can be turned about Z only.");
        }
        return new Part(name, model, newOrientation, x, y, recipe);
    }

    public Part withRecipe(Values newRecipe) {
        return new Part(name, model, orientation, x, y, newRecipe);
    }

    /** How the part is changed before it is sliced. */
    public Compensation compensation() {
        return Compensation.of(recipe);
    }
}
