package org.sinterbench.pocket.drawing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.geometry.Contour;

/** Expands the blocks of a drawing, and turns its entities into contours. */
final class Expansion {
    /** Heights, in mm, that differ by less are one plane. */
    private static final double FLAT = 1e-3;

    /** Bounds the work on arrays of blocks that hold nothing to draw. */
    private static final long MAX_VISITS = 20L * Projection.MAX_PIECES;

    private final DxfContent content;
    private final Set<String> hidden;
    private final Projection projection;
    private final Progress progress;
    private final List<Contour> contours = new ArrayList<>();
    private long visits;

    Expansion(DxfContent content, Set<String> hiddenLayers, double tolerance, Progress progress) {
        this.content = content;
        this.hidden = hiddenLayers.stream().map(Entity::key).collect(Collectors.toSet());
        this.projection = new Projection(tolerance);
        this.progress = progress;
    }

    List<Contour> run(double millimetresPerUnit, Warnings warnings) {
        expand(content.entities, new Matrix4d().scale(millimetresPerUnit), "0");
        DoubleSummaryStatistics heights = projection.heights();
        if (heights.getMax() - heights.getMin() > FLAT) {
            warnings.add("The drawing is not flat: Z runs from " + Numbers.format(heights.getMin(), 3) + " to "
                    + Numbers.format(heights.getMax(), 3) + " mm. It is taken as seen from above.");
        }
        return contours;
    }

    private void expand(List<Entity> entities, Matrix4d toWorld, String inherited) {
        for (Entity entity : entities) {
            progress.checkCancelled();
            visits++;
            String layer = entity.layerWithin(inherited);
            if (entity.isInvisible()) {
                continue;
            }
            if (entity.isInsert() && !isFrozen(layer)) {
                insert(entity, toWorld, layer);
            } else if (entity.isShape() && !hidden.contains(Entity.key(layer))) {
                EntityShapes.draw(entity, toWorld, projection);
                projection.finish().ifPresent(contours::add);
            }
        }
    }

    /** As in CAD programs, a frozen layer hides the whole of its inserts, and one that is off only what inherits it. */
    private boolean isFrozen(String layer) {
        Entity entry = content.layers.get(Entity.key(layer));
        return entry != null && entry.isFrozenLayer() && hidden.contains(Entity.key(layer));
    }

    private void insert(Entity insert, Matrix4d toWorld, String layer) {
        Entity block = content.blocks.get(Entity.key(insert.name));
        Matrix4d array = EntityShapes.objectToWorld(insert, toWorld)
                .translate(insert.pointOrZero(10))
                .rotateZ(Math.toRadians(insert.number(50, 0)));
        Vector3d scale = new Vector3d(insert.number(41, 1), insert.number(42, 1), insert.number(43, 1));
        long copies = (long) insert.columns() * insert.rows();
        for (long copy = 0; copy < copies; copy++) {
            if (copies > Projection.MAX_PIECES || ++visits > MAX_VISITS) {
                throw new MalformedEntity(
                        insert, "makes more than " + Numbers.grouped(Projection.MAX_PIECES) + " copies");
            }
            long row = copy / insert.columns();
            Matrix4d placed = new Matrix4d(array)
                    .translate(copy % insert.columns() * insert.number(44, 0), row * insert.number(45, 0), 0)
                    .scale(scale)
                    .translate(block.pointOrZero(10).negate());
            expand(block.children, placed, layer);
        }
    }
}
