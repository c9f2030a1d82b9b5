package org.sinterbench.ui.kinematics.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.kinematics.PrinterSettings;
import org.sinterbench.kinematics.post.CurvedLayers;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.form.ParameterDialog;
import org.sinterbench.zmap.GridFiles;
import org.sinterbench.zmap.SimplifySettings;

/** Runs the commands of the Printer menu. The last word of a command's id names its action. */
public final class PrinterHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        if (id.endsWith(".newPrinter")) {
            Workbenches.chooseTarget("New Five-Axis Printer", "printer", PrinterSettings.EXTENSION)
                    .ifPresent(file -> Tasks.run(
                            "Making a printer",
                            progress -> {
                                PrinterSettings.write(Values.DEFAULTS, file);
                                return file;
                            },
                            Workbenches::open));
        } else {
            Workbenches.activeEditor(PrinterEditor.class)
                    .filter(PrinterEditor::isLoaded)
                    .ifPresent(id.endsWith(".post") ? PrinterHandler::post : PrinterHandler::cover);
        }
        return null;
    }

    static void post(PrinterEditor editor) {
        Workbenches.chooseFiles("Post X Y Z A C G-code", ToolPath.EXTENSIONS).stream()
                .findFirst()
                .ifPresent(file -> editor.setToolPath(new ToolPath(file, Optional.empty())));
    }

    static void cover(PrinterEditor editor) {
        Workbenches.chooseFiles(
                        "Curved Layers from a Z-map",
                        Stream.concat(GridFiles.EXTENSIONS.stream(), MeshFiles.EXTENSIONS.stream())
                                .toList())
                .stream()
                .findFirst()
                .ifPresent(file -> ParameterDialog.ask(
                                "Curved Layers",
                                "Covers " + file.getFileName() + " with passes, the nozzle along its normal.",
                                List.of(CurvedLayers.GROUP, SimplifySettings.READING),
                                Values.DEFAULTS,
                                values -> {})
                        .ifPresent(settings -> editor.setToolPath(new ToolPath(file, Optional.of(settings)))));
    }
}
