package org.sinterbench.ui;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/**
 * The shared icons, by file name without extension, such as "repair". In plugin.xml the same icon is
 * {@code platform:/plugin/org.sinterbench.ui/icons/repair.png}.
 */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor descriptor(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".png")
                .orElseThrow(() -> new IllegalArgumentException("no icon " + name));
    }

    /** Returns a shared image, which the caller must not dispose. */
    public static Image image(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = Icons.class.getName() + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor(name));
        }
        return registry.get(key);
    }

    /** Makes an action for a view's tool bar or a context menu. */
    public static Action action(String label, String icon, Runnable run) {
        return new Action(label, descriptor(icon)) {
            @Override
            public void run() {
                run.run();
            }
        };
    }

    /** Makes an action that stays pressed. The style is {@code IAction.AS_CHECK_BOX} or {@code AS_RADIO_BUTTON}. */
    public static Action toggle(String label, String icon, int style, boolean checked, Consumer<Boolean> changed) {
        Action action = new Action(label, style) {
            @Override
            public void run() {
                changed.accept(isChecked());
            }
        };
        action.setImageDescriptor(descriptor(icon));
        action.setChecked(checked);
        return action;
    }
}
