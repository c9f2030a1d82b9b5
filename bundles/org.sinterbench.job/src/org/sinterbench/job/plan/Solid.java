package org.sinterbench.job.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.job.Model;
import org.sinterbench.job.Part;
import org.sinterbench.job.Recipes;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.repair.Repair;
import org.sinterbench.slice.Layering;
import org.sinterbench.slice.Region;
import org.sinterbench.slice.Slice;
import org.sinterbench.slice.Slicer;

/**
 * A model as it is cut: repaired, oriented and compensated, standing on the plate with its footprint centred on the
 * origin. Copies share one. Thread-safe.
 */
final class Solid {
    /** Enough for the skins of the layers that are being planned at once. */
    private static final int NEIGHBOURS_KEPT = 48;

    private final Mesh mesh;
    private final Optional<String> repairs;
    private Cuts cuts;
    private double wallArea = Double.NaN;

    /** The solid under one layering. */
    static final class Cuts {
        private final Slicer slicer;
        private final LevelFacets levelFacets;
        private final AtomicInteger slicesCut = new AtomicInteger();
        private final Map<Integer, Slice> neighbours = Collections.synchronizedMap(new LinkedHashMap<>() {
            private static final long serialVersionUID = 1L;

            @Override
            protected boolean removeEldestEntry(Map.Entry<Integer, Slice> eldest) {
                return size() > NEIGHBOURS_KEPT;
            }
        });

        private Cuts(Mesh mesh, Layering layering) {
            Both<Slicer, LevelFacets> indexes =
                    Both.over(mesh, () -> new Slicer(mesh, layering), () -> new LevelFacets(mesh, layering));
            slicer = indexes.first();
            levelFacets = indexes.second();
        }

        LevelFacets levelFacets() {
            return levelFacets;
        }

        /** How often the mesh has been cut so far. */
        int slicesCut() {
            return slicesCut.get();
        }

        /** Cuts a layer, and keeps it for a while if this solid's layers look at their neighbours. */
        Slice slice(int layer) {
            return slice(layer, !neighbours.isEmpty());
        }

        /** As {@link #slice}, for a layer that others will ask for too. */
        Region neighbour(int layer) {
            return slice(layer, true).region();
        }

        private Slice slice(int layer, boolean keep) {
            Slice slice = neighbours.get(layer);
            if (slice == null) {
                slicesCut.incrementAndGet();
                slice = slicer.slice(layer);
            }
            if (keep) {
                neighbours.put(layer, slice);
            }
            return slice;
        }
    }

    private Solid(Mesh mesh, Optional<String> repairs) {
        this.mesh = mesh;
        this.repairs = repairs;
    }

    static Solid of(Part part, Progress progress) {
        try {
            Model model = part.model();
            if (model.isFromSlices() && part.compensation().bends()) {
                throw new InputException("saved slices cannot be bent. Compensate the mesh that they were cut from.");
            }
            // Most models need no repair, so posing does not wait for the verdict.
            Both<Optional<Model.Mended>, Mesh> passes = Both.over(
                    model.mesh(),
                    () -> part.recipe().get(Recipes.REPAIR) ? Optional.of(model.mended(progress)) : Optional.empty(),
                    () -> model.posed(part.orientation()));
            Optional<Model.Mended> mended = passes.first();
            Optional<String> repairs = mended.map(Model.Mended::repair)
                    .filter(repair -> !repair.changes().isEmpty())
                    .map(Repair::describe);
            Mesh posed = mended.map(Model.Mended::model)
                    .filter(changed -> changed != model)
                    .map(changed -> changed.posedOver(model, part.orientation()))
                    .orElse(passes.second());
            if (part.compensation().isNone()) {
                return new Solid(posed, repairs);
            }
            Mesh bent = part.compensation().apply(posed, progress).mesh();
            float[] dropped = bent.coordinates().clone();
            for (int at = 2; at < dropped.length; at += 3) {
                dropped[at] -= bent.bounds().minZ();
            }
            return new Solid(new Mesh(dropped, bent.corners()), repairs);
        } catch (InputException e) {
            throw new InputException(part.name() + ": " + e.getMessage(), e);
        }
    }

    Mesh mesh() {
        return mesh;
    }

    /** See {@link JobSize#wallArea}. */
    synchronized double wallArea() {
        if (Double.isNaN(wallArea)) {
            wallArea = JobSize.wallArea(mesh);
        }
        return wallArea;
    }

    /** What had to be mended, as a clause. */
    Optional<String> repairs() {
        return repairs;
    }

    synchronized Cuts cuts(Layering layering) {
        if (cuts == null || !cuts.slicer.layering().equals(layering)) {
            cuts = new Cuts(mesh, layering);
        }
        return cuts;
    }
}
