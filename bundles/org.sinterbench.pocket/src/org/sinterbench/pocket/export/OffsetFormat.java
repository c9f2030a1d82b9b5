package org.sinterbench.pocket.export;

import java.nio.file.Path;
import java.util.List;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.pocket.geometry.Region;

/** A format that an offset is written in. */
public enum OffsetFormat implements FileFormat {
    DXF("DXF drawing"),
    SVG("SVG picture"),
    TXT("coordinate text");

    private final String label;

    OffsetFormat(String label) {
        this.label = label;
    }

    /** Throws {@link InputException} if the extension is none of these. */
    public static OffsetFormat of(Path file) {
        return FileFormat.pick(List.of(values()), file);
    }

    @Override
    public String label() {
        return label;
    }

    /** Writes an offset, which may be empty. Only a picture shows its source too. */
    public void write(Region source, Region offset, Path file, Warnings warnings) {
        if (offset.isEmpty()) {
            warnings.add("Nothing is left at this distance, so the file holds no offset.");
        }
        if (offset.isApproximate()) {
            warnings.add(
                    "The offset closed only without the drawing's details under 0.0001 mm, and is only that exact.");
        }
        AtomicFile.writeText(file, out -> {
            switch (this) {
                case DXF -> DxfWriter.write(offset.loops(), "OFFSET", out);
                case SVG -> new SvgWriter(out, source.loops(), offset.loops())
                        .line("drawing", source.loops(), SvgWriter.INK)
                        .line("offset", offset.loops(), SvgWriter.BLUE)
                        .end();
                default -> CoordinateText.write(offset, out);
            }
        });
    }
}
