package org.sinterbench.ui.kinematics.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.kinematics.PrinterSettings;
import org.sinterbench.kinematics.post.CurvedLayers;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.document.DocumentHandler;
import org.sinterbench.ui.form.ParameterDialog;
import org.sinterbench.zmap.GridFiles;
import org.sinterbench.zmap.SimplifySettings;

/** Runs the commands of the Printer menu. */
public final class PrinterHandler extends DocumentHandler<PrinterEditor> {
    public PrinterHandler() {
        super(PrinterEditor.class);
    }

    @Override
    protected boolean runAlone(String action) {
        boolean isNew = action.equals("newPrinter");
        if (isNew) {
            Workbenches.chooseTarget("New Five-Axis Printer", "printer", PrinterSettings.EXTENSION)
                    .ifPresent(file -> Tasks.run(
                            "Making a printer",
                            progress -> {
                                PrinterSettings.write(Values.DEFAULTS, file);
                                return file;
                            },
                            Workbenches::open));
        }
        return isNew;
    }

    @Override
    protected void run(String action, PrinterEditor editor) {
        switch (action) {
            case "post" -> post(editor);
            case "curved" -> cover(editor);
            default -> throw new IllegalArgumentException("no action " + action);
        }
    }

    static void post(PrinterEditor editor) {
        Workbenches.chooseFile("Post X Y Z A C G-code", ToolPath.EXTENSIONS)
                .ifPresent(file -> editor.setToolPath(new ToolPath(file, Optional.empty())));
    }

    static void cover(PrinterEditor editor) {
        Workbenches.chooseFile(
                        "Curved Layers from a Z-map",
                        Stream.concat(GridFiles.EXTENSIONS.stream(), MeshFiles.EXTENSIONS.stream())
                                .toList())
                .ifPresent(file -> ParameterDialog.ask(
                                "Curved Layers",
                                "Covers " + file.getFileName() + " with passes, the nozzle along its normal.",
                                List.of(CurvedLayers.GROUP, SimplifySettings.READING),
                                editor.curvedSettings(),
                                values -> {})
                        .ifPresent(settings -> editor.setToolPath(new ToolPath(file, Optional.of(settings)))));
    }
}
