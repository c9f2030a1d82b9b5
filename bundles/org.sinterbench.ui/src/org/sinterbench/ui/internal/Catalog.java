package org.sinterbench.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.file.Folders;

/** What the tools declare through the {@code documents} extension point. */
public final class Catalog {
    private static final List<String> TOOLS = List.of("build", "machine", "pocket", "zmap", "kinematics");

    /** Sorts the ids of bundles or of their contributions: our tools in the manual's order, then others by name. */
    static final Comparator<String> TOOL_ORDER =
            Comparator.comparingInt(Catalog::rank).thenComparing(Comparator.naturalOrder());

    private Catalog() {}

    /** A kind of file, and where it opens. All but the extensions may be null. */
    record FileType(List<String> extensions, String editorId, String perspectiveId, String advice) {}

    record Sample(Path file, String title, String description) {}

    static List<FileType> fileTypes() {
        return elements("fileType")
                .map(element -> new FileType(
                        List.of(element.getAttribute("extensions")
                                .strip()
                                .toLowerCase(Locale.ROOT)
                                .split("[,\\s]+")),
                        element.getAttribute("editor"),
                        element.getAttribute("perspective"),
                        element.getAttribute("advice")))
                .toList();
    }

    static List<String> extensions() {
        return fileTypes().stream()
                .flatMap(type -> type.extensions().stream())
                .distinct()
                .toList();
    }

    static Optional<FileType> typeOf(Path file) {
        return fileTypes().stream()
                .filter(type -> type.extensions().contains(FileNames.extension(file)))
                .findFirst();
    }

    /** The samples whose files are installed. */
    static List<Sample> samples() {
        return samplesFolder().stream()
                .flatMap(folder -> elements("sample")
                        .map(element -> new Sample(
                                folder.resolve(element.getAttribute("file")),
                                element.getAttribute("title"),
                                element.getAttribute("description"))))
                .filter(sample -> Files.isRegularFile(sample.file()))
                .toList();
    }

    /** Samples are never saved over. */
    public static boolean isSample(Path file) {
        return samplesFolder()
                .filter(file.toAbsolutePath().normalize()::startsWith)
                .isPresent();
    }

    private static Optional<Path> samplesFolder() {
        return Folders.install()
                .map(install -> install.resolve("samples").toAbsolutePath().normalize());
    }

    private static Stream<IConfigurationElement> elements(String name) {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(Settings.PLUGIN, "documents"))
                .filter(element -> element.getName().equals(name))
                .sorted(Comparator.comparing(element -> element.getContributor().getName(), TOOL_ORDER));
    }

    private static int rank(String id) {
        return (int) TOOLS.stream()
                .takeWhile(tool -> !id.startsWith(Settings.PLUGIN + "." + tool))
                .count();
    }
}
