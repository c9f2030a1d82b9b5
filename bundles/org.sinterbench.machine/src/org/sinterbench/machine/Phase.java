package org.sinterbench.machine;

/** A step of a layer, counted from 0. The start belongs to the first layer and the end to the last. */
public record Phase(int layer, Step step) {
    static final Phase FIRST = new Phase(0, Step.START);

    /** The phase that follows, or null after the end. */
    Phase next(int layerCount) {
        if (step == Step.MARK && layer + 1 < layerCount) {
            return new Phase(layer + 1, Step.LOWER);
        }
        return step == Step.END ? null : new Phase(layer, Step.values()[step.ordinal() + 1]);
    }

    /** Such as "lower:12", with layers counted from 1. */
    public String id() {
        return step.id() + ":" + (layer + 1);
    }

    /** Such as "Lowering layer 12". */
    public String label() {
        return step == Step.START || step == Step.END
                ? step.label() + " the job"
                : step.label() + " layer " + (layer + 1);
    }
}
