package org.sinterbench.pocket.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.Extent;
import org.sinterbench.pocket.geometry.Point2;

/** Writes an R2000 DXF file in mm, with the tables, blocks and handles that CAD programs insist on. */
final class DxfWriter {
    private static final int DECIMALS = 9;
    private static final int BULGE_DECIMALS = 14;
    private static final List<String> SPACES = List.of("*Model_Space", "*Paper_Space");

    /** More handles than the tables, blocks and objects take. */
    private static final int FRAME_HANDLES = 64;

    private final Writer out;
    private final List<String> spaceHandles = new ArrayList<>();
    private int lastHandle;

    private DxfWriter(Writer out) {
        this.out = out;
    }

    /** Writes one closed LWPOLYLINE for each loop. */
    static void write(List<Contour> loops, String layer, Writer out) throws IOException {
        DxfWriter dxf = new DxfWriter(out);
        Extent box = Extent.of(loops);
        dxf.tags("0 SECTION|2 HEADER|9 $ACADVER|1 AC1015|9 $HANDSEED|5 " + handle(FRAME_HANDLES + loops.size())
                + "|9 $INSUNITS|70 4|9 $MEASUREMENT|70 1" + "|9 $EXTMIN|" + point(new Point2(box.minX(), box.minY()))
                + "|30 0|9 $EXTMAX|" + point(new Point2(box.maxX(), box.maxY())) + "|30 0|0 ENDSEC");
        dxf.tables(layer);
        dxf.blocks();
        dxf.tags("0 SECTION|2 ENTITIES");
        for (Contour loop : loops) {
            dxf.record(
                    "LWPOLYLINE",
                    dxf.spaceHandles.get(0),
                    "100 AcDbEntity|8 " + layer + "|100 AcDbPolyline|90 "
                            + loop.curves().size() + "|70 1");
            for (Curve curve : loop.curves()) {
                dxf.tags(point(curve.start())
                        + (curve.isArc() ? "|42 " + Numbers.format(curve.bulge(), BULGE_DECIMALS) : ""));
            }
        }
        dxf.tags("0 ENDSEC|0 SECTION|2 OBJECTS");
        String root = dxf.record(
                "DICTIONARY", "0", "100 AcDbDictionary|281 1|3 ACAD_GROUP|350 " + handle(dxf.lastHandle + 2));
        dxf.record("DICTIONARY", root, "100 AcDbDictionary|281 1");
        dxf.tags("0 ENDSEC|0 EOF");
    }

    private void tables(String layer) throws IOException {
        tags("0 SECTION|2 TABLES");
        table("VPORT", "", List.of(), "");
        table("LTYPE", "Linetype", List.of("ByBlock", "ByLayer", "Continuous"), "|70 0|3 |72 65|73 0|40 0");
        table("LAYER", "Layer", List.of("0", layer), "|70 0|62 7|6 Continuous|390 0");
        table("STYLE", "TextStyle", List.of("Standard"), "|70 0|40 0|41 1|50 0|71 0|42 2.5|3 txt|4 ");
        table("VIEW", "", List.of(), "");
        table("UCS", "", List.of(), "");
        table("APPID", "RegApp", List.of("ACAD"), "|70 0");
        table("DIMSTYLE", "", List.of(), "");
        spaceHandles.addAll(table("BLOCK_RECORD", "Block", SPACES, ""));
        tags("0 ENDSEC");
    }

    /** Returns the handles of the entries. */
    private List<String> table(String type, String kind, List<String> names, String fields) throws IOException {
        String table = handle(++lastHandle);
        tags("0 TABLE|2 " + type + "|5 " + table + "|330 0|100 AcDbSymbolTable|70 " + names.size()
                + (type.equals("DIMSTYLE") ? "|100 AcDbDimStyleTable" : ""));
        List<String> handles = new ArrayList<>();
        for (String name : names) {
            handles.add(record(
                    type, table, "100 AcDbSymbolTableRecord|100 AcDb" + kind + "TableRecord|2 " + name + fields));
        }
        tags("0 ENDTAB");
        return handles;
    }

    private void blocks() throws IOException {
        tags("0 SECTION|2 BLOCKS");
        for (int i = 0; i < SPACES.size(); i++) {
            record(
                    "BLOCK",
                    spaceHandles.get(i),
                    "100 AcDbEntity|8 0|100 AcDbBlockBegin|2 " + SPACES.get(i) + "|70 0|10 0|20 0|30 0|3 "
                            + SPACES.get(i) + "|1 ");
            record("ENDBLK", spaceHandles.get(i), "100 AcDbEntity|8 0|100 AcDbBlockEnd");
        }
        tags("0 ENDSEC");
    }

    private String record(String type, String owner, String fields) throws IOException {
        String handle = handle(++lastHandle);
        tags("0 " + type + "|5 " + handle + "|330 " + owner + "|" + fields);
        return handle;
    }

    /** Writes pairs that are given as a code, a space and a value, with bars between them. */
    private void tags(String pairs) throws IOException {
        for (String pair : pairs.split("\\|")) {
            int space = pair.indexOf(' ');
            out.write(" ".repeat(3 - space) + pair.substring(0, space) + "\n" + pair.substring(space + 1) + "\n");
        }
    }

    private static String point(Point2 point) {
        return "10 " + Numbers.format(point.x(), DECIMALS) + "|20 " + Numbers.format(point.y(), DECIMALS);
    }

    private static String handle(int number) {
        return Integer.toHexString(number).toUpperCase(Locale.ROOT);
    }
}
