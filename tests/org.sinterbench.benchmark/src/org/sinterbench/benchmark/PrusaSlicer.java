package org.sinterbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sinterbench.core.text.Numbers;

/** The peer for slicing, set to do what a laser job needs and as little else as it allows. */
final class PrusaSlicer {
    private PrusaSlicer() {}

    /** Slices with one contour and solid straight fill. Both lengths are in mm. */
    static Optional<Measurement> slice(Bench bench, Path stl, double layer, double hatch) throws IOException {
        Map<String, Object> settings = new TreeMap<>();
        settings.put("layer_height", layer);
        settings.put("first_layer_height", layer);
        settings.put("nozzle_diameter", hatch);
        settings.put("perimeters", 1);
        settings.put("perimeter_generator", "classic");
        settings.put("seam_position", "nearest");
        settings.put("fill_density", "100%");
        settings.put("fill_pattern", "rectilinear");
        // It sets lines closer than their width, by what the rounded sides of a bead leave empty.
        String width = Numbers.format(hatch + layer * (1 - Math.PI / 4), 5);
        for (String kind : List.of(
                "", "first_layer_", "perimeter_", "external_perimeter_", "infill_", "solid_infill_", "top_infill_")) {
            settings.put(kind + "extrusion_width", width);
        }
        for (String unused : List.of(
                "bottom_solid_layers",
                "brim_width",
                "cooling",
                "ensure_vertical_shell_thickness",
                "extra_perimeters",
                "gap_fill_enabled",
                "infill_anchor",
                "infill_anchor_max",
                "overhangs",
                "retract_length",
                "skirts",
                "solid_infill_below_area",
                "support_material",
                "thin_walls",
                "top_solid_layers")) {
            settings.put(unused, 0);
        }
        Files.write(
                bench.file("prusa.ini"),
                settings.entrySet().stream()
                        .map(setting -> setting.getKey() + " = " + setting.getValue())
                        .toList());
        return bench.peer(
                "PrusaSlicer",
                "prusa-slicer",
                "--export-gcode",
                "--load",
                "prusa.ini",
                "-o",
                "prusa.gcode",
                stl.toString());
    }
}
