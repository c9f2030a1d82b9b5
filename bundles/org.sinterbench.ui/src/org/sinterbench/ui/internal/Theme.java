package org.sinterbench.ui.internal;

import java.util.Locale;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.sinterbench.ui.Listeners;

/** The light and the dark look: a style sheet for the widgets, and the colours of pictures. */
public enum Theme {
    LIGHT(0xFFFFFF, 0x1F2630, 0x66707C),
    DARK(0x1C1F24, 0xE3E7EC, 0x9AA4B0);

    private static final String ENGINE_BUNDLE = "org.eclipse.e4.ui.css.swt.theme";
    private static final Listeners LISTENERS = new Listeners();
    private static volatile Theme current = LIGHT;

    private final int paper;
    private final int ink;
    private final int muted;

    Theme(int paper, int ink, int muted) {
        this.paper = paper;
        this.ink = ink;
        this.muted = muted;
    }

    public static Theme current() {
        return current;
    }

    public static void onChange(Widget owner, Runnable listener) {
        LISTENERS.add(owner, listener);
    }

    public int paper() {
        return paper;
    }

    public int ink() {
        return ink;
    }

    public int muted() {
        return muted;
    }

    /** Switches to this theme, before the workbench starts or while it runs. Eclipse has no public call for either. */
    public void apply() {
        current = this;
        String id = Settings.PLUGIN + ".theme." + name().toLowerCase(Locale.ROOT);
        InstanceScope.INSTANCE.getNode(ENGINE_BUNDLE).put("themeid", id);
        try {
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, this == DARK);
            if (PlatformUI.isWorkbenchRunning()) {
                Class<?> engine = Platform.getBundle(ENGINE_BUNDLE).loadClass(ENGINE_BUNDLE + ".IThemeEngine");
                engine.getMethod("setTheme", String.class, boolean.class)
                        .invoke(PlatformUI.getWorkbench().getService(engine), id, true);
            }
        } catch (ReflectiveOperationException e) {
            ILog.of(Theme.class).warn("The theme could not be applied in full.", e);
        }
        LISTENERS.fire();
    }
}
