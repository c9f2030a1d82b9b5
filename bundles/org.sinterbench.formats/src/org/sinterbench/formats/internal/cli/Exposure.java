package org.sinterbench.formats.internal.cli;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.scan.ScanBlock;

/**
 * How one id's polylines or hatches are marked. Binary records have no room for this, so the header lists it, one
 * {@code $$USERDATA} line each.
 *
 * @param part the id of the part that the records belong to
 */
record Exposure(int part, ScanBlock.Shape shape, ScanBlock.Skin skin, double power, double speed) {
    static final String USER = "\"sinterbench-exposure-1\"";

    private static final Pattern DATA =
            Pattern.compile("(?i)id=(\\d{1,9}) part=(\\d{1,9}) records=(polylines|hatches) skin=(core|up|down) "
                    + "power=(\\S+) speed=(\\S+)");

    /** The records that an exposure applies to. */
    record Key(int id, ScanBlock.Shape shape) {}

    String headerLine(int id) {
        String data = "id=" + id + " part=" + part + " records="
                + (shape == ScanBlock.Shape.POLYLINE ? "polylines" : "hatches") + " skin="
                + skin.name().toLowerCase(Locale.ROOT) + " power=" + Numbers.exact(power) + " speed="
                + Numbers.exact(speed);
        return "$$USERDATA/" + USER + "," + data.length() + "," + data + "\n";
    }

    /** Reads what {@link #headerLine} writes. */
    static Optional<Map.Entry<Key, Exposure>> parse(String text) {
        Matcher data = DATA.matcher(text);
        if (!data.find() || Double.isNaN(Numbers.parse(data.group(5)) + Numbers.parse(data.group(6)))) {
            return Optional.empty();
        }
        ScanBlock.Shape shape =
                data.group(3).equalsIgnoreCase("polylines") ? ScanBlock.Shape.POLYLINE : ScanBlock.Shape.SEGMENTS;
        ScanBlock.Skin skin = ScanBlock.Skin.valueOf(data.group(4).toUpperCase(Locale.ROOT));
        return Optional.of(Map.entry(
                new Key(Integer.parseInt(data.group(1)), shape),
                new Exposure(
                        Integer.parseInt(data.group(2)),
                        shape,
                        skin,
                        Numbers.parse(data.group(5)),
                        Numbers.parse(data.group(6)))));
    }
}
