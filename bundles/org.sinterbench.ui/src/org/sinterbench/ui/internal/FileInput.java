package org.sinterbench.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/** A file as an editor's input, which the workbench remembers between runs. */
public record FileInput(Path file) implements IEditorInput, IPersistableElement {
    private static final String PATH = "path";

    public FileInput {
        file = file.toAbsolutePath().normalize();
    }

    /** Restores an input. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            return new FileInput(Path.of(memento.getString(PATH)));
        }
    }

    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public String getName() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public String getToolTipText() {
        return file.toString();
    }

    @Override
    public IPersistableElement getPersistable() {
        return this;
    }

    @Override
    public <T> T getAdapter(Class<T> adapter) {
        return null;
    }

    @Override
    public String getFactoryId() {
        return Settings.PLUGIN + ".file";
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString(PATH, file.toString());
    }
}
