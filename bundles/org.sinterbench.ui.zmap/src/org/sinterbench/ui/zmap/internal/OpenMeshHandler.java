package org.sinterbench.ui.zmap.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.ui.Workbenches;

/** Opens a mesh in the Z-map editor, which File &gt; Open would put on a plate. */
public final class OpenMeshHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Workbenches.chooseFiles("Open Mesh as Z-map", MeshFiles.EXTENSIONS)
                .forEach(file -> Workbenches.open(file, ZmapEditor.ID));
        return null;
    }
}
