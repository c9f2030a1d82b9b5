package org.sinterbench.ui.build.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.sinterbench.core.InputException;
import org.sinterbench.formats.ScanFile;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.Workbenches;

/** Runs the commands of the Plate menu. The last word of a command's id names its action. */
public final class PlateHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        String action = id.substring(id.lastIndexOf('.') + 1);
        try {
            switch (action) {
                case "newPlate" -> PlateFiles.newPlate();
                case "newStudy" -> PlateFiles.newStudy();
                default -> Workbenches.activeEditor(BuildEditor.class)
                        .filter(BuildEditor::isLoaded)
                        .ifPresent(editor -> run(action, editor));
            }
        } catch (InputException e) {
            Tasks.showError("Plate", e.getMessage());
        }
        return null;
    }

    private static void run(String action, BuildEditor editor) {
        switch (action) {
            case "addPart" -> {
                List<Path> files = Workbenches.chooseFiles(
                        "Add Part",
                        Stream.concat(MeshFiles.EXTENSIONS.stream(), ScanFile.EXTENSIONS.stream())
                                .toList());
                if (!files.isEmpty()) {
                    PlateEdits.add(editor, files);
                }
            }
            case "duplicate" -> PlateEdits.duplicate(editor, 1);
            case "copies" -> PlateEdits.askAndDuplicate(editor);
            case "delete" -> PlateEdits.delete(editor);
            case "arrange" -> PlateEdits.arrange(editor);
            case "turn" -> PlateEdits.turn(editor);
            case "layFlat" -> editor.pickFace();
            case "section" -> editor.setSectioned(!editor.isSectioned());
            case "layerUp" -> editor.goTo(editor.currentLayer() + 1);
            case "layerDown" -> editor.goTo(editor.currentLayer() - 1);
            case "compare" -> BuildPerspective.show(CompareView.ID, CompareView.class)
                    .ifPresent(CompareView::compare);
            case "repair" -> MeshEdits.askAndRepair(editor);
            case "compensate" -> CompensationEdits.showViews();
            case "fitWarp" -> CompensationEdits.askAndFit(editor);
            case "shrinkage" -> CompensationEdits.askForSizes(editor);
            case "savePreset" -> PlateFiles.savePreset(editor);
            case "applyPreset" -> PlateFiles.applyPreset(editor);
            case "deletePreset" -> PlateFiles.deletePreset();
            case "loadProfile" -> PlateFiles.loadProfile(editor);
            case "saveProfile" -> PlateFiles.saveProfile(editor);
            default -> throw new IllegalArgumentException("no action " + action);
        }
    }
}
