package org.sinterbench.job;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.json.StoredFormat;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.heat.HeatModel;
import org.sinterbench.mesh.Mesh;

/**
 * Stores a project in one self-contained file: a ZIP of {@code project.json} and one entry for each model.
 */
public final class ProjectFile {
    public static final String EXTENSION = "sinter";

    private static final StoredFormat FORMAT = new StoredFormat("sinterbench-project", 1);
    private static final String INDEX = "project.json";

    /** Every entry gets this time, so that equal projects are equal files. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ProjectFile() {}

    /** Writes a project, or throws {@link InputException} for one beyond the limits of {@link #read}. */
    public static void write(Project project, Path file) {
        List<Model> models =
                project.parts().stream().map(Part::model).distinct().toList();
        long elements = models.stream()
                .mapToLong(model -> MeshEntry.elements(model.mesh()))
                .sum();
        if (elements > MeshEntry.MAX_ELEMENTS) {
            throw InputException.in(
                    file,
                    "cannot be written: a project holds at most " + Numbers.grouped(MeshEntry.MAX_ELEMENTS)
                            + " vertices and triangles, and this one has " + Numbers.grouped(elements));
        }
        String index = FORMAT.text(file, index(project, models));
        AtomicFile.write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.setLevel(Deflater.BEST_SPEED);
                begin(zip, INDEX);
                zip.write(index.getBytes(StandardCharsets.UTF_8));
                for (int i = 0; i < models.size(); i++) {
                    begin(zip, entryName(i));
                    MeshEntry.write(models.get(i).mesh(), zip);
                }
            }
        });
    }

    /** Reads a project, or throws {@link InputException} naming the entry at fault. */
    public static Project read(Path file, Progress progress) {
        InputException.requireRegularFile(file);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Json index;
            try (LineReader lines = LineReader.of(file, entry(zip, file, INDEX))) {
                index = FORMAT.read(lines);
            }
            List<Json> described = index.children("models");
            List<Model> models = new ArrayList<>();
            long budget = MeshEntry.MAX_ELEMENTS;
            for (Json model : described) {
                progress.checkCancelled();
                progress.report("Reading", models.size(), described.size());
                String name = entryName(models.size());
                try (InputStream in = entry(zip, file, name)) {
                    Mesh mesh = MeshEntry.read(in, budget, cause -> InputException.at(file, name, cause));
                    budget -= MeshEntry.elements(mesh);
                    models.add(model.flag("fromSlices") ? Model.ofWalls(mesh) : Model.of(mesh));
                }
            }
            if (index.children("parts").size() > Project.MAX_PARTS) {
                throw index.error("parts", "more than the limit of " + Numbers.grouped(Project.MAX_PARTS));
            }
            List<Part> parts = index.children("parts").stream()
                    .map(part -> part(part, models))
                    .toList();
            MachineProfile machine =
                    new MachineProfile(index.completeValues("machine", ParameterGroup.flatten(MachineProfile.GROUPS)));
            return new Project(
                    parts,
                    index.completeValues("settings", ParameterGroup.flatten(List.of(Project.LAYERS, HeatModel.GROUP))),
                    machine);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw InputException.in(file, "it is damaged, or not a Sinterbench project (" + e.getMessage() + ")");
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    private static Json index(Project project, List<Model> models) {
        List<Json> parts = project.parts().stream()
                .map(part -> new Json()
                        .put("model", models.indexOf(part.model()))
                        .put("placement", Placement.of(part))
                        .put("recipe", part.recipe()))
                .toList();
        return FORMAT.create()
                .put("settings", project.settings().explicit(Project.LAYERS.parameters()))
                .put("machine", project.machine().values().explicit(ParameterGroup.flatten(MachineProfile.GROUPS)))
                .putChildren(
                        "models",
                        models.stream()
                                .map(model -> new Json().put("fromSlices", model.isFromSlices()))
                                .toList())
                .putChildren("parts", parts);
    }

    private static Part part(Json stored, List<Model> models) {
        int model = stored.whole("model");
        if (model < 0 || model >= models.size()) {
            throw stored.error("model", "there is no model " + model);
        }
        Values placement = stored.completeValues("placement", Placement.GROUP.parameters());
        Values recipe = Recipes.read(stored, "recipe");
        try {
            return Placement.apply(placement, Part.of("", models.get(model))).withRecipe(recipe);
        } catch (InputException e) {
            throw stored.error("placement", e.getMessage());
        }
    }

    /** Opens an entry whose checksum is verified at its end, which {@link ZipFile} leaves undone. */
    private static InputStream entry(ZipFile zip, Path file, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw InputException.in(file, "it is damaged, or not a Sinterbench project: " + name + " is missing");
        }
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException(name + " fails its checksum");
                }
                return count;
            }
        };
    }

    private static void begin(ZipOutputStream zip, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
    }

    private static String entryName(int model) {
        return "models/" + model + ".mesh";
    }
}
