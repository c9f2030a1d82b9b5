package org.sinterbench.mesh.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.mesh.Mesh;

/** Reads the vertices and faces of Wavefront OBJ. All groups make one mesh; what only affects the look is skipped. */
final class ObjFile {
    /** A line that shows text with zero bytes to be OBJ in UTF-16 or UTF-32, and not binary STL. */
    static final Pattern LINE = Pattern.compile("(?im)^\\W{0,4}v([ \\t]+[-+.,\\de]+){3}");

    private static final int MAX_FACE_CORNERS = 10_000;
    private static final int LINES_PER_CHECK = 1 << 14;
    private static final Set<String> LOOKS = Set.of(
            "vt",
            "vn",
            "vp",
            "g",
            "o",
            "s",
            "mg",
            "usemtl",
            "mtllib",
            "usemap",
            "maplib",
            "bevel",
            "c_interp",
            "d_interp",
            "lod",
            "shadow_obj",
            "trace_obj");
    private static final Set<String> NOT_FACES = Set.of(
            "p", "l", "curv", "curv2", "surf", "cstype", "deg", "bmat", "step", "parm", "trim", "hole", "scrv", "sp",
            "end", "con", "ctech", "stech");

    private final LineReader lines;
    private final Warnings warnings;
    private final FloatList vertices = new FloatList();
    private final Welder welder = new Welder(LINES_PER_CHECK);

    private ObjFile(LineReader lines, Warnings warnings) {
        this.lines = lines;
        this.warnings = warnings;
    }

    /** Whether the first word of some text, comments aside, is one of OBJ's. If it is nobody's, the name decides. */
    static boolean startsLikeObj(Path file) {
        try (LineReader lines = LineReader.open(file)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                List<String> words = words(line);
                if (!words.isEmpty()) {
                    String keyword = words.get(0).toLowerCase(Locale.ROOT);
                    return keyword.equals("v")
                            || keyword.equals("f")
                            || LOOKS.contains(keyword)
                            || FileNames.extension(file).equals("obj") && !keyword.matches("solid.*|facet");
                }
            }
            return false;
        }
    }

    static Mesh read(Path file, Warnings warnings, Progress progress) {
        try (LineReader lines = LineReader.open(file)) {
            return new ObjFile(lines, warnings).read(progress);
        }
    }

    private Mesh read(Progress progress) {
        List<String> statement = new ArrayList<>();
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (lines.lineNumber() % LINES_PER_CHECK == 0) {
                progress.checkCancelled();
            }
            String text = line.stripTrailing();
            boolean continues = text.endsWith("\\") && text.indexOf('#') < 0;
            statement.addAll(words(continues ? text.substring(0, text.length() - 1) : text));
            if (statement.size() > MAX_FACE_CORNERS + 1) {
                throw lines.error(
                        "the statement has more than the limit of " + Numbers.counted(MAX_FACE_CORNERS, "value"));
            }
            if (!continues && !statement.isEmpty()) {
                accept(statement.get(0).toLowerCase(Locale.ROOT), statement.subList(1, statement.size()));
                statement.clear();
            }
        }
        if (!statement.isEmpty()) {
            throw lines.error("the file ends in the middle of a statement");
        }
        return welder.toMesh();
    }

    private static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        int comment = line.indexOf('#');
        int end = comment < 0 ? line.length() : comment;
        int start = 0;
        for (int at = 0; at <= end; at++) {
            if (at == end || line.charAt(at) <= ' ') {
                if (at > start) {
                    words.add(line.substring(start, at));
                }
                start = at + 1;
            }
        }
        return words;
    }

    private void accept(String keyword, List<String> values) {
        if (keyword.equals("v")) {
            addVertex(values);
        } else if (keyword.equals("f") || keyword.equals("fo")) {
            addFace(values);
        } else if (NOT_FACES.contains(keyword)) {
            warnings.add(lines.file() + ": points, lines and free-form surfaces were skipped; only faces are read.");
        } else if (!LOOKS.contains(keyword)) {
            throw lines.error("expected a word such as \"v\" or \"f\", but found " + PlainText.excerpt(keyword));
        }
    }

    /** A weight or a colour may follow the coordinates. */
    private void addVertex(List<String> values) {
        if (values.size() < 3) {
            throw lines.error("the vertex has fewer than 3 coordinates");
        }
        if (vertices.size() / 3 == Welder.MAX_TRIANGLES) {
            throw lines.error(Welder.TOO_MANY_VERTICES);
        }
        for (String text : values.subList(0, 3)) {
            float value = (float) Numbers.parse(text);
            if (!Welder.inRange(value)) {
                throw lines.error("the coordinate " + PlainText.excerpt(text) + " is not " + Welder.COORDINATE_RANGE);
            }
            vertices.add(value);
        }
    }

    private void addFace(List<String> values) {
        if (values.size() < 3) {
            throw lines.error("the face has fewer than 3 vertices");
        }
        if (welder.triangleCount() + values.size() - 2 > Welder.MAX_TRIANGLES) {
            throw lines.error(Welder.TOO_MANY);
        }
        int[] face = new int[values.size()];
        for (int i = 0; i < face.length; i++) {
            face[i] = vertex(values.get(i));
        }
        for (int vertex : face.length == 3 ? face : Polygons.triangles(vertices.array(), face)) {
            welder.add(vertices.get(3 * vertex), vertices.get(3 * vertex + 1), vertices.get(3 * vertex + 2));
        }
    }

    /** Reads the first number of "v/vt/vn", which counts from 1, or back from the last vertex if it is negative. */
    private int vertex(String text) {
        int slash = text.indexOf('/');
        double number = Numbers.parse(text, 0, slash < 0 ? text.length() : slash);
        int count = vertices.size() / 3;
        if (number != (int) number || number == 0 || Math.abs(number) > count) {
            throw lines.error("the face uses vertex " + PlainText.excerpt(text) + ", which is not among the "
                    + Numbers.grouped(count) + " before it");
        }
        return (int) (number > 0 ? number - 1 : count + number);
    }
}
