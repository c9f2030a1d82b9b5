package org.sinterbench.job.plan;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Workers;
import org.sinterbench.mesh.Mesh;

/** The results of two passes over a mesh that do not depend on each other. */
record Both<A, B>(A first, B second) {
    /** With fewer triangles than this, starting threads costs more than it saves. */
    private static final int LARGE_MESH = 50_000;

    /** Makes them side by side if the mesh is large. */
    static <A, B> Both<A, B> over(Mesh mesh, Supplier<A> first, Supplier<B> second) {
        AtomicReference<A> a = new AtomicReference<>();
        AtomicReference<B> b = new AtomicReference<>();
        List<Runnable> passes = List.of(() -> a.set(first.get()), () -> b.set(second.get()));
        Workers workers = mesh.triangleCount() < LARGE_MESH ? new Workers(1) : Workers.allCores();
        workers.forEach(passes.size(), pass -> passes.get(pass).run(), Progress.NONE);
        return new Both<>(a.get(), b.get());
    }
}
