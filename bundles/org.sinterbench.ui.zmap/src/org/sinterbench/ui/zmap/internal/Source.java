package org.sinterbench.ui.zmap.internal;

import java.util.List;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.zmap.GridFiles;
import org.sinterbench.zmap.HeightGrid;
import org.sinterbench.zmap.SimplifySettings;
import org.sinterbench.zmap.Surface;
import org.sinterbench.zmap.ZmapJob;

/** A grid as it was read, with the mesh that shows it. */
record Source(Values reading, HeightGrid grid, Mesh preview, List<String> warnings) {
    /** The most points a side that are drawn. */
    private static final int DRAWN_SIDE = 400;

    /** Relief lower than this share of the width is drawn higher, and relief above the width lower. */
    private static final double FLATTEST = 0.02;

    /** It is then drawn at about this share of the width. */
    private static final double STRETCHED = 0.2;

    /** A grid this many of its sizes from the origin is drawn at the origin, where single precision holds it. */
    private static final double FAR_OFF = 100;

    static Source read(ZmapJob job, Progress progress) {
        Warnings warnings = new Warnings();
        HeightGrid grid = GridFiles.read(job.source(), job.settings(), warnings, progress);
        return new Source(reading(job.settings()), grid, draw(grid, grid.asSurface(DRAWN_SIDE)), warnings.list());
    }

    /** Whether a job reads the same grid. */
    boolean serves(ZmapJob job) {
        return reading.equals(reading(job.settings()));
    }

    /** The settings that a grid depends on. */
    private static Values reading(Values settings) {
        return settings.only(SimplifySettings.READING.parameters());
    }

    static Mesh draw(HeightGrid grid, Surface surface) {
        Bounds box = grid.bounds();
        boolean farOff = Math.hypot(box.minX(), box.minY()) > FAR_OFF * Math.max(box.sizeX(), box.sizeY());
        return surface.toMesh(
                farOff ? box.minX() : 0, farOff ? box.minY() : 0, stretch(grid) == 1 ? 0 : box.minZ(), stretch(grid));
    }

    /** The factor by which heights are drawn. */
    static double stretch(HeightGrid grid) {
        double share =
                grid.bounds().sizeZ() / Math.max(grid.x().size(), grid.y().size());
        return share == 0 || share >= FLATTEST && share <= 1
                ? 1
                : Numbers.parse(Numbers.significant(STRETCHED / share, 1));
    }
}
