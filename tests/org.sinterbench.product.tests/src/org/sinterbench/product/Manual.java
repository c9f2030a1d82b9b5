package org.sinterbench.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinterbench.testing.Checkout;

/** The shell examples in the README and the docs. */
final class Manual {
    private static final Pattern SHELL_BLOCK = Pattern.compile("(?ms)^```sh\\n(.*?)^```");

    private Manual() {}

    static List<Path> pages() {
        return Stream.concat(
                        Stream.of(Checkout.root().resolve("README.md")),
                        Product.all(Checkout.root().resolve("docs"), "*.md").stream()
                                .sorted())
                .toList();
    }

    /** A page's examples as one script, less those that build the checkout or need a machine. */
    static String script(Path page) throws IOException {
        return SHELL_BLOCK
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .filter(block -> !block.contains("releng/") && !block.contains("--port"))
                .collect(Collectors.joining());
    }

    /** Runs a script as a new user who has unpacked the archive and put it on the path. */
    static Launch.Outcome run(String script, Path folder) {
        return Product.through(Path.of("sh"), folder, "-ec", script)
                .with("SINTERBENCH", Product.install().toString())
                .with(
                        "PATH",
                        Product.install() + ":" + Path.of(System.getProperty("java.home"), "bin") + ":"
                                + System.getenv("PATH"))
                .with("LC_ALL", "C.UTF-8")
                .with("HOME", folder.toString())
                .with("SINTERBENCH_USER", folder.resolve(".sinterbench").toString())
                .run();
    }
}
