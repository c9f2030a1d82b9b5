package org.sinterbench.ui.build.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.repair.Defect;
import org.sinterbench.mesh.repair.Defect.Kind;
import org.sinterbench.mesh.repair.MeshCheck;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Scene3D;
import org.sinterbench.ui.canvas.Solid;

/** The check of one model, made ready to draw and to list. Copies of a part share it. */
final class DefectMarks {
    private static final int MOST_ROWS_OF_A_KIND = 20;
    private static final double LINE_WIDTH = 2.5;
    private static final Set<Kind> FILLED = EnumSet.of(Kind.INSIDE_OUT, Kind.REVERSED, Kind.DUPLICATE);

    /** A row of the Problems view: one defect, or all that follow the first few of a kind. */
    record Row(Kind kind, String text, List<Defect> defects) {}

    private final MeshCheck check;
    private final Map<Kind, float[]> lines = new EnumMap<>(Kind.class);
    private final List<Row> rows = new ArrayList<>();
    private int[] colors;

    DefectMarks(MeshCheck check) {
        this.check = check;
        check.defects().stream()
                .collect(Collectors.groupingBy(Defect::kind, TreeMap::new, Collectors.toList()))
                .forEach((kind, defects) -> {
                    defects.stream()
                            .limit(MOST_ROWS_OF_A_KIND)
                            .forEach(defect -> rows.add(new Row(kind, describe(defect), List.of(defect))));
                    if (defects.size() > MOST_ROWS_OF_A_KIND) {
                        List<Defect> rest = defects.subList(MOST_ROWS_OF_A_KIND, defects.size());
                        rows.add(new Row(
                                kind,
                                Numbers.counted(rest.size(), "more place") + ", with " + kind.counted(check.count(kind))
                                        + " in all",
                                rest));
                    }
                    if (FILLED.contains(kind)) {
                        colors = colors == null ? new int[check.mesh().triangleCount()] : colors;
                        defects.stream()
                                .flatMapToInt(defect -> Arrays.stream(defect.triangles()))
                                .forEach(facet -> colors[facet] = color(kind));
                    } else if (kind != Kind.SHELL) {
                        lines.put(kind, outline(defects));
                    }
                });
    }

    /** With its size, since the two rims of a ring share their place. */
    private static String describe(Defect defect) {
        Bounds box = Bounds.of(defect.lines());
        return defect.describe()
                + (defect.kind() == Kind.HOLE
                        ? ", " + Numbers.significant(Math.max(box.sizeX(), Math.max(box.sizeY(), box.sizeZ())), 3)
                                + " mm wide"
                        : "");
    }

    static int color(Kind kind) {
        return switch (kind) {
            case HOLE -> Palette.BLUE;
            case INSIDE_OUT, REVERSED -> Palette.YELLOW;
            case ONE_SIDED, NON_MANIFOLD -> Palette.GREEN;
            case DUPLICATE, DEGENERATE -> Palette.RED;
            case CRACK, SHELL -> Palette.GREY;
        };
    }

    static float[] outline(List<Defect> defects) {
        FloatList all = new FloatList();
        for (Defect defect : defects) {
            for (float value : defect.lines()) {
                all.add(value);
            }
        }
        return all.toArray();
    }

    MeshCheck check() {
        return check;
    }

    List<Row> rows() {
        return rows;
    }

    /** Colours a part's solid, draws its faulty edges, and notes which kinds need a legend. */
    Solid draw(Solid solid, Matrix4d placement, Scene3D.Builder scene, Set<Kind> drawn) {
        lines.forEach((kind, edges) ->
                scene.lines(edges, placement, color(kind), kind.isHarmless() ? 1 : LINE_WIDTH, !kind.isHarmless()));
        drawn.addAll(lines.keySet());
        FILLED.stream().filter(kind -> check.count(kind) > 0).forEach(drawn::add);
        return colors == null ? solid : solid.triangleColors(colors);
    }
}
