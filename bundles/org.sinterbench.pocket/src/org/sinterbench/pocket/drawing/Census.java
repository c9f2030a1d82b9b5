package org.sinterbench.pocket.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sinterbench.core.text.PlainText;

/** Counts what some entities come to once their blocks are expanded, without expanding them. */
final class Census {

    private static final int MAX_NESTING = 64;

    /** Shapes by layer. Inside a block, layer 0 is still to be inherited. */
    final SortedMap<String, Double> shapes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Entities that have no outline, by what they are. */
    final SortedMap<String, Double> skipped = new TreeMap<>();

    private int depth;

    private Census() {}

    /** Throws {@link MalformedEntity} for a block that is missing, holds itself or is nested too deeply. */
    static Census of(DxfContent content) {
        return of(content.entities, content, new HashMap<>(), new ArrayList<>());
    }

    private static Census of(List<Entity> entities, DxfContent content, Map<Entity, Census> known, List<Entity> open) {
        Census census = new Census();
        for (Entity entity : entities) {
            if (entity.isInvisible()) {
                census.skipped.merge("invisible", 1.0, Double::sum);
            } else if (entity.isShape()) {
                census.shapes.merge(entity.layer, 1.0, Double::sum);
            } else if (entity.isInsert()) {
                census.add(entity, ofBlock(entity, content, known, open));
            } else {
                census.skipped.merge(entity.type.equals("POLYLINE") ? "mesh" : entity.type, 1.0, Double::sum);
            }
        }
        return census;
    }

    private static Census ofBlock(Entity insert, DxfContent content, Map<Entity, Census> known, List<Entity> open) {
        Entity block = content.blocks.get(Entity.key(insert.name));
        if (block == null) {
            throw new MalformedEntity(
                    insert, "names the block " + PlainText.excerpt(insert.name) + ", which the file does not hold");
        }
        if (open.contains(block)) {
            throw new MalformedEntity(
                    insert, "makes a cycle: the block " + PlainText.excerpt(block.name) + " contains itself");
        }
        if (open.size() + (known.containsKey(block) ? known.get(block).depth : 0) >= MAX_NESTING) {
            throw new MalformedEntity(insert, "nests blocks more than " + MAX_NESTING + " deep");
        }
        if (!known.containsKey(block)) {
            open.add(block);
            Census census = of(block.children, content, known, open);
            if (block.isExternalBlock()) {
                census.skipped.put("external reference", 1.0);
            }
            known.put(block, census);
            open.remove(open.size() - 1);
        }
        return known.get(block);
    }

    private void add(Entity insert, Census block) {
        double copies = (double) insert.columns() * insert.rows();
        depth = Math.max(depth, block.depth + 1);
        shapes.putIfAbsent(insert.layer, 0.0);
        block.shapes.forEach(
                (layer, count) -> shapes.merge(layer.equals("0") ? insert.layer : layer, copies * count, Double::sum));
        block.skipped.forEach((type, count) -> skipped.merge(type, copies * count, Double::sum));
    }
}
