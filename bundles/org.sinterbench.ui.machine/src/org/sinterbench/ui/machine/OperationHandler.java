package org.sinterbench.ui.machine;

import java.util.Locale;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;

/** Runs the operation whose name follows the class's in {@code plugin.xml}. */
public final class OperationHandler extends AbstractHandler implements IExecutableExtension {
    private final Runnable refresh = this::refresh;
    private Operation operation;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        operation = Operation.valueOf(data.toString().replace('-', '_').toUpperCase(Locale.ROOT));
        Cockpit.get().addListener(refresh);
        refresh();
    }

    private void refresh() {
        setBaseEnabled(operation.isPossible());
    }

    @Override
    public Object execute(ExecutionEvent event) {
        operation.run();
        return null;
    }

    @Override
    public void dispose() {
        Cockpit.get().removeListener(refresh);
    }
}
