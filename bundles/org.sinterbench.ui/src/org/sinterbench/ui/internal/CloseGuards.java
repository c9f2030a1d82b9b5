package org.sinterbench.ui.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;

/** The tools that must agree before the workbench closes. */
public final class CloseGuards {
    private static final List<BooleanSupplier> GUARDS = new CopyOnWriteArrayList<>();

    private CloseGuards() {}

    public static Runnable add(BooleanSupplier guard) {
        GUARDS.add(guard);
        return () -> GUARDS.remove(guard);
    }

    static boolean allAgree() {
        return GUARDS.stream().allMatch(BooleanSupplier::getAsBoolean);
    }
}
