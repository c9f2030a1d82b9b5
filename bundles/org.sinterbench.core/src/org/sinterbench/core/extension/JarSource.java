package org.sinterbench.core.extension;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.file.Folders;
import org.sinterbench.core.text.PlainText;

/** Declarations from jars that OSGi does not manage: the class path, and the {@code dropins} folders. */
final class JarSource {
    private static final String PLUGIN_XML = "plugin.xml";

    private final String pointId;
    private final ClassLoader apiLoader;
    private final List<String> problems;

    /** Adds a sentence to {@code problems} for each jar or folder that cannot be read. */
    JarSource(String pointId, ClassLoader apiLoader, List<String> problems) {
        this.pointId = pointId;
        this.apiLoader = apiLoader;
        this.problems = problems;
    }

    List<Declaration> onClassPath() {
        List<Declaration> found = new ArrayList<>();
        for (URL url : apiLoader.resources(PLUGIN_XML).toList()) {
            String origin = url.getPath().replaceFirst("!?/plugin.xml$", "").replaceFirst(".*/", "");
            try (InputStream in = url.openStream()) {
                found.addAll(PluginXml.read(in, pointId, origin, apiLoader));
            } catch (IOException | XMLStreamException e) {
                skip(origin, e);
            }
        }
        return found;
    }

    List<Declaration> inDropins() {
        List<Declaration> found = new ArrayList<>();
        for (Path home : Stream.concat(Folders.install().stream(), Stream.of(Folders.user()))
                .toList()) {
            Path folder = home.resolve("dropins");
            if (Files.isDirectory(folder)) {
                try (Stream<Path> files = Files.list(folder)) {
                    files.filter(file -> FileNames.extension(file).equals("jar"))
                            .sorted()
                            .forEach(jar -> found.addAll(inJar(jar)));
                } catch (IOException e) {
                    skip(folder.toString(), e);
                }
            }
        }
        return found;
    }

    private List<Declaration> inJar(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry entry = zip.getEntry(PLUGIN_XML);
            if (entry == null) {
                throw new IOException("it has no " + PLUGIN_XML);
            }
            // The loader serves the plug-in for the life of the process.
            ClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, apiLoader);
            return PluginXml.read(zip.getInputStream(entry), pointId, jar.toString(), loader);
        } catch (IOException | XMLStreamException e) {
            skip(jar.toString(), e);
            return List.of();
        }
    }

    private void skip(String origin, Exception cause) {
        problems.add(
                "The plug-in " + origin + " was skipped: " + PlainText.oneLine(String.valueOf(cause.getMessage())));
    }
}
