package org.sinterbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinterbench.testing.Checkout;

class ContentsTest {
    @ParameterizedTest
    @CsvSource({
        "linux-x86_64, gtk.linux.x86_64",
        "linux-aarch64, gtk.linux.aarch64",
        "windows-x86_64, win32.win32.x86_64",
        "macos-x86_64, cocoa.macosx.x86_64",
        "macos-aarch64, cocoa.macosx.aarch64"
    })
    void archivesAreWholeAndHoldOnlyTheirOwnWidgets(String platform, String widgets) {
        boolean windows = platform.startsWith("windows");
        List<String> entries = Launch.tool(
                        Checkout.root(),
                        windows ? "jar" : "tar",
                        "-tf",
                        Product.archive(platform).toString())
                .run()
                .succeeded()
                .lines()
                .toList();
        for (String name : List.of(
                windows ? "sinterbench.bat" : "sinterbench",
                "commands.jar",
                "LICENSE",
                "NOTICE.md",
                "dropins/",
                "sdk/javadoc/org/sinterbench/scan/ScanStrategy.html",
                "samples/bracket.stl",
                "configuration/config.ini")) {
            assertTrue(entries.contains("sinterbench/" + name), name);
        }
        List<String> fragments = entries.stream()
                .filter(name -> name.startsWith("sinterbench/plugins/org.eclipse.swt."))
                .toList();
        assertEquals(1, fragments.size(), fragments.toString());
        assertTrue(fragments.get(0).contains(widgets), fragments.get(0));
    }

    @Test
    void everyBundleIsInTheProductAndTheRepository() {
        for (Path bundle : Product.all(Checkout.root().resolve("bundles"), "org.sinterbench.*")) {
            Product.only(
                    Product.install().resolve(bundle.toString().endsWith(".contract") ? "sdk" : "plugins"),
                    bundle.getFileName() + "_*");
            Product.only(
                    Checkout.root().resolve("releng/product/target/repository/plugins"), bundle.getFileName() + "_*");
        }
    }

    @Test
    void onlyUiBundlesSeeWidgets() throws IOException {
        for (Path jar : Product.all(Product.install().resolve("plugins"), "org.sinterbench.*.jar")) {
            String name = jar.getFileName().toString();
            if (!name.matches("org\\.sinterbench\\.(ui|jogl)[._].*")) {
                assertEquals(List.of(), entriesThatNameWidgets(jar), name);
            }
        }
        assertNotEquals(
                List.of(),
                entriesThatNameWidgets(Product.only(Product.install().resolve("plugins"), "org.sinterbench.ui_*")));
    }

    private static List<String> entriesThatNameWidgets(Path jar) throws IOException {
        Pattern widgets = Pattern.compile("org.eclipse.(swt|jface|ui|e4)\\b|com.jogamp|org.sinterbench.(ui|jogl)\\b");
        List<String> found = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String content = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                if (entry.getName().matches(".*\\.(class|MF)")
                        && widgets.matcher(content).find()) {
                    found.add(entry.getName());
                }
            }
        }
        return found;
    }
}
