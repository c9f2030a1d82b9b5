package org.sinterbench.ui.build.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.formats.ScanFile;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.document.DocumentHandler;

/** Runs the commands of the Plate menu. */
public final class PlateHandler extends DocumentHandler<BuildEditor> {
    public PlateHandler() {
        super(BuildEditor.class);
    }

    @Override
    protected boolean runAlone(String action) {
        switch (action) {
            case "newPlate" -> PlateFiles.newPlate();
            case "newStudy" -> PlateFiles.newStudy();
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    protected void run(String action, BuildEditor editor) {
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
            case "compare" -> Workbenches.showView(CompareView.ID)
                    .map(CompareView.class::cast)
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
            case "keepProfile" -> PlateFiles.keepProfile(editor);
            default -> throw new IllegalArgumentException("no action " + action);
        }
    }
}
