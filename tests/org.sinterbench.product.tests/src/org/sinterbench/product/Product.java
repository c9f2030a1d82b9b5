package org.sinterbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.sinterbench.testing.Checkout;

/** The Linux archive, unpacked once, outside the checkout, into a read-only folder with an awkward name. */
final class Product {
    private static Path scratch;

    private Product() {}

    static Path archive(String platform) {
        return only(Checkout.root().resolve("releng/product/target"), "sinterbench-*-" + platform + ".*");
    }

    static synchronized Path install() {
        if (scratch == null) {
            Assumptions.assumeTrue(System.getProperty("os.name").equals("Linux"), "runs the Linux archive");
            try {
                scratch = Files.createTempDirectory("sinterbench-product");
                Runtime.getRuntime().addShutdownHook(new Thread(Product::remove));
                Path folder = Files.createDirectory(scratch.resolve("read only é"));
                String platform = System.getProperty("os.arch").equals("aarch64") ? "linux-aarch64" : "linux-x86_64";
                Launch.tool(folder, "tar", "-xzf", archive(platform).toString())
                        .run()
                        .succeeded();
                Launch.tool(folder, "chmod", "-R", "a-w", ".").run().succeeded();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return scratch.resolve("read only é/sinterbench");
    }

    /** Prepares the start script to run in {@code folder}, with no display, the C locale and a new user's settings. */
    static Launch command(Path folder, String... arguments) {
        return through(install().resolve("sinterbench"), folder, arguments);
    }

    /** As {@link #command}, by way of a link to the start script. */
    static Launch through(Path script, Path folder, String... arguments) {
        install();
        return Launch.tool(
                        folder,
                        Stream.concat(Stream.of(script.toString()), Stream.of(arguments))
                                .toArray(String[]::new))
                .with("LC_ALL", "C")
                .with("DISPLAY", "")
                .with("SINTERBENCH_OPTS", "")
                .with("SINTERBENCH_USER", folder.resolve("user").toString())
                .with("XDG_CACHE_HOME", scratch.resolve("cache").toString());
    }

    static String sample(String name) {
        return install().resolve("samples").resolve(name).toString();
    }

    /** Every file and folder of the installation with its time, since permissions do not stop root from writing. */
    static String listing() {
        return Launch.tool(install(), "find", ".", "-printf", "%p %T@\\n").run().succeeded();
    }

    /** The one entry of a folder that matches a glob. */
    static Path only(Path folder, String glob) {
        List<Path> found = all(folder, glob);
        assertEquals(1, found.size(), glob + " in " + folder + ": " + found);
        return found.get(0);
    }

    static List<Path> all(Path folder, String glob) {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
            entries.forEach(found::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return found;
    }

    private static void remove() {
        try {
            new ProcessBuilder("sh", "-c", "chmod -R u+w \"$0\" && rm -rf \"$0\"", scratch.toString())
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
