package org.sinterbench.mesh.repair;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.IntList;
import org.sinterbench.mesh.repair.Shells.Shell;

/** Closes the open edges of a draft whose neighbouring facets agree and whose edges have at most two sides. */
final class Holes {
    /** A flat sheet is made this many tolerances thick: enough to survive saving, too little to build. */
    private static final int SHEET_TOLERANCES = 10;
    /** A hole of up to this many edges is just a missing facet or two, and is not refined. */
    private static final int PLAIN_EDGES = 4;

    int patched;
    int faired;
    int islandsKept;
    int thickened;

    private final Draft draft;
    private final Ears.Limits limits;
    private final Progress progress;

    Holes(Draft draft, Ears.Limits limits, Progress progress) {
        this.draft = draft;
        this.limits = limits;
        this.progress = progress;
    }

    double sheetThickness() {
        return SHEET_TOLERANCES * draft.tolerance;
    }

    /** @param shells the draft's, with their facets turned */
    void close(Shells shells) {
        Edges edges = draft.edges();
        List<Border> borders = Borders.of(draft, facet -> false);
        Set<Long> taken = edgesBetween(borders);
        // A patch on the outline of a flat sheet would only lie on its back.
        Predicate<Border> isHole = border -> {
            Shell shell = shells.of(border.sides[0] / 3);
            return !shell.isFlat()
                    || shell.opening().dot(border.normal) > 0
                    || Arrays.stream(border.sides).anyMatch(side -> shells.of(side / 3) != shell);
        };
        boolean hasSheets = false;
        for (Map.Entry<Border, List<Border>> hole :
                Islands.group(draft, borders, isHole).entrySet()) {
            if (isHole.test(hole.getKey())) {
                patch(hole.getKey(), hole.getValue(), edges, taken);
            } else {
                hasSheets = true;
            }
        }
        if (hasSheets) {
            thickenSheets();
        }
    }

    private Set<Long> edgesBetween(List<Border> borders) {
        boolean[] onBorder = new boolean[draft.vertexCount];
        for (Border border : borders) {
            for (int vertex : border.vertices) {
                onBorder[vertex] = true;
            }
        }
        Set<Long> taken = new HashSet<>();
        int[] corners = draft.corners;
        for (int side = 0; side < 3 * draft.facetCount; side++) {
            if (onBorder[corners[side]] && onBorder[draft.to(side)] && !draft.isCollapsed(side / 3)) {
                taken.add(Draft.undirectedKey(corners[side], draft.to(side)));
            }
        }
        return taken;
    }

    private void patch(Border border, List<Border> islands, Edges edges, Set<Long> taken) {
        Optional<int[]> bridged = islands.isEmpty() ? Optional.empty() : Islands.bridged(border, islands);
        int[] loop = bridged.orElse(border.vertices);
        int verticesBefore = draft.vertexCount;
        IntList triangles = new Ears(draft, border, loop, limits, taken).cut(progress);
        if (islands.isEmpty() && loop.length > PLAIN_EDGES && draft.vertexCount == verticesBefore) {
            Surround surround = new Surround(draft, edges, border);
            if (surround.isCurved(triangles)) {
                Patch patch = new Patch(border, triangles, taken);
                patch.refine(progress);
                Fairing.apply(patch, loop.length, surround);
                triangles = patch.addTo(draft);
                faired += draft.vertexCount > verticesBefore ? 1 : 0;
            }
        }
        for (int at = 0; at < triangles.size(); at += 3) {
            draft.addFacet(triangles.get(at), triangles.get(at + 1), triangles.get(at + 2));
        }
        patched++;
        islandsKept += bridged.isPresent() ? islands.size() : 0;
    }

    /** Gives each flat shell a back and a rim. */
    private void thickenSheets() {
        Shells shells = draft.shells();
        Edges edges = draft.edges();
        Map<Long, Integer> behind = new HashMap<>();
        for (int facet = 0; facet < shells.facetCount(); facet++) {
            Shell shell = shells.of(facet);
            if (shell == null || !shell.isFlat()) {
                continue;
            }
            Vec offset = shell.opening().unit().times(-sheetThickness());
            int[] back = new int[3];
            for (int k = 0; k < 3; k++) {
                int vertex = draft.from(3 * facet + k);
                back[k] = behind.computeIfAbsent(
                        Draft.key(shell.index, vertex),
                        key -> draft.addVertex(draft.point(vertex).plus(offset)));
            }
            draft.addFacet(back[0], back[2], back[1]);
            for (int k = 0; k < 3; k++) {
                int side = 3 * facet + k;
                if (edges.ring[side] == side) {
                    draft.addFacet(draft.to(side), draft.from(side), back[k]);
                    draft.addFacet(draft.to(side), back[k], back[(k + 1) % 3]);
                }
            }
        }
        thickened += (int) shells.all.stream().filter(Shell::isFlat).count();
    }
}
