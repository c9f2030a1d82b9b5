package org.sinterbench.formats.internal.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.job.Project;
import org.sinterbench.scan.ScanBlock;

/** What a CLI file's header says. */
final class Header {
    /** Labels and exposures together. */
    private static final int MAX_ENTRIES = 20 * Project.MAX_PARTS;

    private final Map<Integer, String> labels = new HashMap<>();
    private final Map<Exposure.Key, Exposure> exposures = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private double units = Double.NaN;
    private int layers;
    private boolean binary;
    private boolean aligned;
    private boolean signed;

    /** Reads up to and including {@code $$HEADEREND}. */
    Header(Commands commands, Path file) {
        do {
            if (!commands.next()) {
                throw InputException.in(file, "this is neither a CLI file, which has $$HEADERSTART, nor an OVF file");
            }
        } while (!commands.keyword().equals("HEADERSTART"));
        while (!commands.keyword().equals("HEADEREND")) {
            take(commands);
            if (!commands.next()) {
                throw commands.error("the file ends before $$HEADEREND");
            }
        }
        if (!(units > 0)) {
            throw commands.error("the header needs $$UNITS with a positive number");
        }
    }

    private void take(Commands commands) {
        switch (commands.keyword()) {
            case "BINARY" -> binary = true;
            case "ALIGN" -> aligned = true;
            case "UNITS" -> units = commands.number();
            case "LAYERS" -> layers = (int) commands.number();
            case "DIMENSION" -> {
                double[] box = commands.numbers();
                signed = box.length >= 2 && (box[0] < 0 || box[1] < 0);
            }
            case "LABEL" -> label(commands.parameters().split("[,;]", 2));
            case "USERDATA" -> {
                if (commands.parameters().toLowerCase(Locale.ROOT).startsWith(Exposure.USER)) {
                    Map.Entry<Exposure.Key, Exposure> entry = Exposure.parse(commands.parameters())
                            .orElseThrow(() -> commands.error("this record of power and speed is damaged"));
                    exposures.put(entry.getKey(), entry.getValue());
                }
            }
            case "LAYER", "POLYLINE", "HATCHES" -> throw commands.error("geometry comes before $$HEADEREND");
            default -> {
                // The version, the date and other programs' entries do not bear on the geometry.
            }
        }
        if (labels.size() + exposures.size() > MAX_ENTRIES) {
            throw commands.error("the header has more than the limit of " + Numbers.counted(MAX_ENTRIES, "label"));
        }
    }

    /** Parts are told apart by name from here on, so a name that is taken gets the id. */
    private void label(String[] idAndName) {
        String name =
                idAndName.length < 2 ? "" : PlainText.oneLine(idAndName[1]).replaceAll("^[\"\\s]+|[\",;\\s]+$", "");
        int id = (int) Numbers.parse(idAndName[0]);
        if (!name.isEmpty()) {
            labels.put(id, names.add(name) ? name : name + " (" + id + ")");
        }
    }

    /** Millimetres for each unit of X, Y and Z. */
    double units() {
        return units;
    }

    /** The declared number of layers, or 0. */
    int layers() {
        return layers;
    }

    boolean isBinary() {
        return binary;
    }

    boolean isAligned() {
        return aligned;
    }

    /** Whether 16-bit coordinates are signed, which files show only by a negative corner of their box. */
    boolean isSigned() {
        return signed;
    }

    Optional<Exposure> exposure(int id, ScanBlock.Shape shape) {
        return Optional.ofNullable(exposures.get(new Exposure.Key(id, shape)));
    }

    String partName(int id) {
        return labels.containsKey(id) ? labels.get(id) : "part " + id;
    }
}
