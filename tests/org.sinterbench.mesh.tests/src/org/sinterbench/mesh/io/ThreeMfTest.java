package org.sinterbench.mesh.io;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.testing.MeshAssertions;
import org.sinterbench.testing.Mutations;

class ThreeMfTest {
    private static final String SCHEMAS = "http://schemas.microsoft.com/3dmanufacturing/";
    private static final String TETRAHEDRON =
            """
            <object id="1"><mesh><vertices>
            <vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/>
            <vertex x="0" y="2" z="0"/><vertex x="0" y="0" z="3"/>
            </vertices><triangles>
            <triangle v1="0" v2="2" v3="1"/><triangle v1="0" v2="1" v3="3"/>
            <triangle v1="1" v2="2" v3="3"/><triangle v1="0" v2="3" v3="2"/>
            </triangles></mesh></object>""";
    private static final String PLAIN = model("", TETRAHEDRON, "<item objectid='1'/>");

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    private static String model(String attributes, String objects, String items) {
        return "<model xmlns='" + SCHEMAS + "core/2015/02' xmlns:p='" + SCHEMAS + "production/2015/06' xmlns:b='"
                + SCHEMAS + "beamlattice/2017/02' " + attributes + "><resources>" + objects + "</resources><build>"
                + items + "</build></model>";
    }

    private static String group(int id, String components) {
        return "<object id='" + id + "'><components>" + components + "</components></object>";
    }

    private Path pack(byte[] root, String other) {
        Path file = folder.resolve("part.3mf");
        String relationships = "<Relationships><Relationship Target='/3d/My%20Root.model' Type='" + SCHEMAS
                + "2013/01/3dmodel'/></Relationships>";
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("_rels/.rels"));
            zip.write(relationships.getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("3D/my root.model"));
            zip.write(root);
            zip.putNextEntry(new ZipEntry("3D/Objects/other.model"));
            zip.write(other.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    private Mesh read(Path file) {
        return MeshFiles.read(file, warnings, Progress.NONE);
    }

    private Mesh read(String root) {
        return read(pack(root.getBytes(StandardCharsets.UTF_8), PLAIN));
    }

    private void assertRefused(String root, String words) {
        String message = assertThrows(InputException.class, () -> read(root)).getMessage();
        assertTrue(message.contains("part.3mf") && message.contains(words), message);
    }

    @ParameterizedTest
    @CsvSource({"micron, 0.001", "millimeter, 1", "centimeter, 10", "inch, 25.4", "foot, 304.8", "meter, 1000"})
    void unitsScaleVerticesAndTranslations(String unit, double mm) {
        Mesh mesh = read(
                model("unit='" + unit + "'", TETRAHEDRON, "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 5 0 0'/>"));
        assertEquals(6, mesh.bounds().maxX() / mm, 1e-6);
        assertEquals(3, mesh.bounds().maxZ() / mm, 1e-6);
    }

    @Test
    void aComponentIsPlacedBeforeItsItemAndMirroringKeepsTheVolume() {
        Mesh mesh = read(model(
                "",
                TETRAHEDRON + group(2, "<component objectid='1' transform='-1 0 0 0 1 0 0 0 1 10 0 0'/>"),
                "<item objectid='2' transform='0 1 0 -1 0 0 0 0 1 0 0 7'/>"));
        assertEquals(new Bounds(-2, 9, 7, 0, 10, 10), mesh.bounds());
        MeshAssertions.assertClosed(mesh);
    }

    @Test
    void objectsOfOtherPartsHaveTheirOwnIds() {
        String elsewhere = "objectid='1' p:path='/3D/Objects/other.model'";
        Mesh mesh = read(model(
                "requiredextensions='p'",
                group(1, "<component " + elsewhere + "/>"),
                "<item objectid='1'/><item " + elsewhere + "/>"));
        assertEquals(2, mesh.volume(), 1e-9);
        MeshAssertions.assertClosed(mesh);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void byteOrderMarksAreTaken(String charset) {
        assertEquals(
                1,
                read(pack(("\uFEFF" + PLAIN).getBytes(Charset.forName(charset)), ""))
                        .volume(),
                1e-9);
    }

    @Test
    void whatIsSkippedIsNamed() {
        read(model(
                "",
                TETRAHEDRON.replace("</mesh>", "<b:beamlattice/></mesh>") + "<object id='2' type='other'/>",
                "<item objectid='1'/><item objectid='2'/>"));
        assertEquals(2, warnings.list().size());
    }

    @Test
    void faultsAreNamedWithTheirPlace() {
        assertRefused("<!DOCTYPE model [<!ENTITY a 'b'>]>" + PLAIN, "DTD");
        assertRefused(PLAIN.replace("v3=\"1\"", "v3=\"4\""), "my root.model, line 5: v3");
        assertRefused(PLAIN.replace("y=\"2\"", "y=\"NaN\""), "line 3: the coordinate");
        assertRefused(PLAIN.replace("</mesh>", ""), "line 7: the XML is damaged");
        assertRefused(model("requiredextensions='b'", "", ""), "beamlattice");
        assertRefused(model("unit='mile'", "", ""), "mile");
        assertRefused(model("", TETRAHEDRON, ""), "no items");
        assertRefused(model("", TETRAHEDRON, "<item objectid='2'/>"), "object 2: it is used but not defined");
        assertRefused(model("", TETRAHEDRON, "<item objectid='1' transform='1 0 0'/>"), "12 numbers");
        assertRefused(model("", "", "<item objectid='1' p:path='/3D/lost.model'/>"), "lacks its part");
    }

    @Test
    void nestingAndUnpackingAreBounded() {
        assertRefused(model("", group(1, "<component objectid='1'/>"), "<item objectid='1'/>"), "contain themselves");
        String doubling = IntStream.range(2, 30)
                .mapToObj(id -> group(id, ("<component objectid='" + (id - 1) + "'/>").repeat(2)))
                .collect(Collectors.joining());
        assertRefused(model("", TETRAHEDRON + doubling, "<item objectid='29'/>"), "limit of 1,000,000");
        assertRefused(model("", "<a>".repeat(100), ""), "nest deeper");
        assertRefused(model("", "<!--" + " ".repeat(17 << 20) + "-->", ""), "longer than the limit");
        assertRefused(model("", ("<a/>" + " ".repeat(1 << 20)).repeat(24), ""), "times its size");
    }

    @Test
    void damagedPackagesAndModelsGiveOnlyOurErrors() throws IOException {
        byte[] root = PLAIN.getBytes(StandardCharsets.UTF_8);
        Mutations.check(Files.readAllBytes(pack(root, "")), folder.resolve("damaged.3mf"), 300, this::read);
        Mutations.check(
                root,
                folder.resolve("part.3mf"),
                300,
                xml -> read(pack(assertDoesNotThrow(() -> Files.readAllBytes(xml)), "")));
    }
}
