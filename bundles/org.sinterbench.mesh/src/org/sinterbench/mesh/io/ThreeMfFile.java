package org.sinterbench.mesh.io;

import java.io.EOFException;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.ThreeMfModel.Shape;
import org.sinterbench.mesh.io.ThreeMfModel.Use;

/** Reads the build of a 3MF package as one mesh. Each placed object keeps vertices of its own. */
final class ThreeMfFile {
    private static final int MAX_NESTING = 32;
    private static final String RELATIONSHIPS = "/_rels/.rels";
    private static final String ROOT_TYPE = "/2013/01/3dmodel";

    private final Path file;
    private final ZipFile zip;
    private final Warnings warnings;
    private final Progress progress;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private final Map<ZipEntry, ThreeMfModel> models = new HashMap<>();
    private final List<Placed> placed = new ArrayList<>();
    private long triangles;
    private int visits;

    private record Placed(Shape shape, Matrix4x3d transform) {}

    private ThreeMfFile(Path file, ZipFile zip, Warnings warnings, Progress progress) {
        this.file = file;
        this.zip = zip;
        this.warnings = warnings;
        this.progress = progress;
        zip.stream().forEach(entry -> entries.put(normalised(entry.getName()), entry));
    }

    static Mesh read(Path file, Warnings warnings, Progress progress) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new ThreeMfFile(file, zip, warnings, progress).read();
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw InputException.in(file, "the compressed archive is damaged or cut short (" + e.getMessage() + ")");
        }
    }

    private Mesh read() throws IOException {
        if (!entries.containsKey(normalised(RELATIONSHIPS))) {
            throw InputException.in(file, "this is a compressed archive, not a 3MF or STL file; unpack it first");
        }
        List<String> roots = new ArrayList<>();
        XmlPart.read(file, zip, entry(RELATIONSHIPS), progress, element -> {
            if (element.text("", "Type", "").endsWith(ROOT_TYPE)) {
                roots.add(element.required("Target"));
            }
        });
        if (roots.isEmpty()) {
            throw InputException.at(file, RELATIONSHIPS, "it names no 3D model");
        }
        List<Use> items = model(roots.get(0)).items;
        if (items.isEmpty()) {
            throw InputException.at(file, PlainText.oneLine(roots.get(0)), "the build has no items");
        }
        for (Use item : items) {
            place(item, new Matrix4x3d(), 0);
        }
        return assemble();
    }

    /** Part names are compared without case, escapes or the leading slash. */
    private static String normalised(String name) {
        String plain = name.replace('\\', '/').replaceFirst("^\\.?/", "");
        try {
            return URLDecoder.decode(plain.replace("+", "%2B"), StandardCharsets.UTF_8)
                    .toLowerCase(Locale.ROOT);
        } catch (IllegalArgumentException notAnEscape) {
            return plain.toLowerCase(Locale.ROOT);
        }
    }

    private ZipEntry entry(String name) {
        ZipEntry entry = entries.get(normalised(name));
        if (entry == null) {
            throw InputException.in(file, "the package lacks its part " + PlainText.excerpt(name));
        }
        return entry;
    }

    private ThreeMfModel model(String path) throws IOException {
        ZipEntry entry = entry(path);
        if (!models.containsKey(entry)) {
            ThreeMfModel model = new ThreeMfModel(path);
            XmlPart.read(file, zip, entry, progress, model::accept);
            model.skipped.forEach(
                    what -> warnings.add(file + ": its " + what + " were skipped; only meshes are read."));
            models.put(entry, model);
        }
        return models.get(entry);
    }

    private void place(Use use, Matrix4x3d outer, int depth) throws IOException {
        Shape shape = model(use.path()).objects.get(use.id());
        if (shape == null) {
            throw fault(use, "it is used but not defined");
        }
        if (depth > MAX_NESTING) {
            throw fault(use, "components contain themselves, or nest deeper than the limit of " + MAX_NESTING);
        }
        if (++visits > ThreeMfModel.MAX_PLACEMENTS) {
            throw fault(
                    use,
                    "the build places more than the limit of "
                            + Numbers.counted(ThreeMfModel.MAX_PLACEMENTS, "object"));
        }
        if (shape.type.equals("other")) {
            warnings.add(file + ": object " + use.id() + " was skipped, since its type \"other\" is not for building.");
            return;
        }
        triangles += shape.triangleCount();
        if (triangles > Welder.MAX_TRIANGLES) {
            throw fault(use, Welder.TOO_MANY);
        }
        Matrix4x3d transform = outer.mul(use.transform(), new Matrix4x3d());
        if (shape.triangleCount() > 0) {
            placed.add(new Placed(shape, transform));
        }
        for (Use component : shape.components) {
            place(component, transform, depth + 1);
        }
    }

    private InputException fault(Use use, String cause) {
        return InputException.at(file, PlainText.oneLine(use.path()) + ", object " + use.id(), cause);
    }

    private Mesh assemble() {
        float[] coordinates = new float
                [3
                        * placed.stream()
                                .mapToInt(each -> each.shape().mesh().vertexCount())
                                .sum()];
        int[] corners = new int[3 * (int) triangles];
        int filled = 0;
        int sides = 0;
        Vector3d point = new Vector3d();
        for (Placed each : placed) {
            progress.checkCancelled();
            Mesh mesh = each.shape().mesh();
            boolean mirrored = each.transform().determinant() < 0;
            for (int i = 0; i < mesh.corners().length; i++) {
                corners[sides++] = filled / 3 + mesh.corners()[mirrored ? i + 2 - 2 * (i % 3) : i];
            }
            float[] source = mesh.coordinates();
            for (int at = 0; at < source.length; at += 3) {
                each.transform().transformPosition(point.set(source[at], source[at + 1], source[at + 2]));
                for (int axis = 0; axis < 3; axis++) {
                    coordinates[filled] = (float) point.get(axis) + 0f;
                    if (!Welder.inRange(coordinates[filled++])) {
                        throw InputException.in(
                                file, "a transform gives a coordinate that is not " + Welder.COORDINATE_RANGE);
                    }
                }
            }
        }
        return new Mesh(coordinates, corners);
    }
}
