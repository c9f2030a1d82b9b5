package org.sinterbench.pocket.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.toolpath.Toolpath;

/** A format that a pocket program is written in. */
public enum ToolpathFormat implements FileFormat {
    NC("G-code"),
    DXF("DXF drawing"),
    SVG("SVG picture");

    private static final Set<String> OTHER_GCODE_EXTENSIONS = Set.of("gcode", "ngc", "tap");

    private final String label;

    ToolpathFormat(String label) {
        this.label = label;
    }

    /** Throws {@link InputException} if the extension is none of these, nor another that G-code goes by. */
    public static ToolpathFormat of(Path file) {
        return OTHER_GCODE_EXTENSIONS.contains(FileNames.extension(file))
                ? NC
                : FileFormat.pick(List.of(values()), file);
    }

    @Override
    public String label() {
        return label;
    }

    /** Writes a program under a title, or throws {@link InputException} if it has no moves. */
    public void write(Toolpath toolpath, String title, Path file, Warnings warnings) {
        if (toolpath.whyEmpty().isPresent()) {
            throw new InputException(title + ": " + toolpath.whyEmpty().get());
        }
        List<Contour> walls = toolpath.region().loops();
        AtomicFile.writeText(file, out -> {
            switch (this) {
                case NC -> new MillingGcode(toolpath, out).write(title, warnings);
                case DXF -> DxfWriter.write(toolpath.passes(), "TOOLPATH", out);
                default -> new SvgWriter(out, walls, List.of())
                        .fill("uncut", walls, SvgWriter.RED)
                        .fill("swept", toolpath.swept().loops(), SvgWriter.PALE)
                        .line("drawing", walls, SvgWriter.INK)
                        .line("toolpath", toolpath.runs(), SvgWriter.BLUE)
                        .end();
            }
        });
    }
}
