package org.sinterbench.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.file.Folders;
import org.sinterbench.core.json.StoredFormat;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.core.text.Suggestions;

/** Named recipes, one file each in a folder. */
public record Presets(Path folder) {
    private static final StoredFormat FORMAT = new StoredFormat("sinterbench-recipe", 1);
    private static final String EXTENSION = "json";
    private static final int LONGEST_NAME = 100;

    /** The user's own presets. */
    public static Presets ofUser() {
        return new Presets(Folders.user().resolve("presets"));
    }

    /** Reads a preset's file, wherever it is. */
    public static Values read(Path file) {
        return Recipes.read(FORMAT.read(file), "recipe");
    }

    /** Lists the names in alphabetical order. */
    public List<String> names() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> FileNames.extension(file).equals(EXTENSION))
                    .map(FileNames::stem)
                    .sorted(String.CASE_INSENSITIVE_ORDER)
                    .toList();
        } catch (IOException e) {
            throw InputException.unreadable(folder, e);
        }
    }

    public Values load(String name) {
        List<String> names = names();
        if (!names.contains(name)) {
            throw new InputException("There is no preset " + PlainText.excerpt(name) + " in " + folder + "."
                    + (names.isEmpty() ? "" : " " + Suggestions.forName(name, names)));
        }
        return read(file(name));
    }

    /** Saves a recipe, replacing any of that name. */
    public void save(String name, Values recipe) {
        Path file = file(name);
        Folders.createFor(file);
        FORMAT.write(file, FORMAT.create().put("recipe", recipe));
    }

    public void delete(String name) {
        try {
            Files.deleteIfExists(file(name));
        } catch (IOException e) {
            throw InputException.unwritable(file(name), e);
        }
    }

    private Path file(String name) {
        if (name.isBlank() || name.length() > LONGEST_NAME || name.matches("(?s).*[\\\\/:*?\"<>|\\p{Cc}].*")) {
            throw new InputException(
                    "A preset's name has 1 to " + LONGEST_NAME + " characters, and none of \\ / : * ? \" < > |.");
        }
        return folder.resolve(name + "." + EXTENSION);
    }
}
