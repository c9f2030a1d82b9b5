package org.sinterbench.pocket.toolpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.sinterbench.pocket.geometry.Oracle.Arc;

/** Reads G-code as a strict controller would, into the moves that a machine makes. */
final class Mill {
    /** GRBL's line buffer. */
    private static final int LONGEST_LINE = 79;

    /** Tighter than GRBL's 0.005 mm and LinuxCNC's 0.028 mm. */
    private static final double RADIUS_MISMATCH = 0.0005;

    record Motion(boolean rapid, Arc path, double startZ, double endZ, double feed) {
        double length() {
            double flat = path.sweep() == 0
                    ? path.start().distance(path.end())
                    : Math.abs(path.sweep()) * path.start().distance(path.center());
            return Math.hypot(flat, endZ - startZ);
        }
    }

    private Mill() {}

    static List<Motion> run(List<String> lines) {
        List<Motion> motions = new ArrayList<>();
        Map<Character, Double> state = new HashMap<>();
        for (String line : lines) {
            assertTrue(line.length() <= LONGEST_LINE, line);
            if (!line.matches("G[0-3] .*")) {
                assertTrue(line.matches("\\([^()]*\\)|G17 G21 G40 G90 G91.1 G94|M3 S\\d+|G4 P\\d|M5|M2"), line);
                state.put('S', line.startsWith("M3") ? 1 : line.equals("M5") ? 0 : state.getOrDefault('S', 0.0));
                continue;
            }
            Map<Character, Double> before = Map.copyOf(state);
            for (String word : line.split(" ")) {
                assertTrue(word.matches("[GXYZIJF]-?\\d+(\\.\\d{1,4})?"), line);
                state.put(word.charAt(0), Double.valueOf(word.substring(1)));
            }
            if (before.containsKey('X')) {
                motions.add(motion(before, state, line));
            }
        }
        assertEquals(List.of("M5", "M2"), lines.subList(lines.size() - 2, lines.size()));
        return motions;
    }

    private static Motion motion(Map<Character, Double> before, Map<Character, Double> after, String line) {
        int code = after.get('G').intValue();
        Coordinate start = new Coordinate(before.get('X'), before.get('Y'));
        Coordinate end = new Coordinate(after.get('X'), after.get('Y'));
        Arc path = new Arc(start, end, start, 0);
        assertTrue(code == 0 || after.get('S') > 0 && after.get('F') > 0, line);
        if (code >= 2) {
            Coordinate center = new Coordinate(start.x + after.get('I'), start.y + after.get('J'));
            assertEquals(center.distance(start), center.distance(end), RADIUS_MISMATCH, line);
            double sign = code == 3 ? 1 : -1;
            double turn = sign
                    * (Math.atan2(end.y - center.y, end.x - center.x)
                            - Math.atan2(start.y - center.y, start.x - center.x));
            double sweep = (turn + 2 * Math.PI) % (2 * Math.PI);
            assertTrue(
                    sweep > 1e-4 && sweep < 3.2 && center.distance(start) > 0.005,
                    "could pass for a full circle: " + line);
            path = new Arc(start, end, center, sign * sweep);
        }
        return new Motion(code == 0, path, before.get('Z'), after.get('Z'), after.getOrDefault('F', 0.0));
    }
}
