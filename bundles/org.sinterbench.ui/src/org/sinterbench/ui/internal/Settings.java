package org.sinterbench.ui.internal;

import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.ui.form.ParameterDialog;

/** The user's preferences, kept in the workspace. */
public final class Settings {
    static final String PLUGIN = "org.sinterbench.ui";
    static final Parameter.Choice<Theme> THEME =
            Parameter.Choice.of("theme", "Theme", Theme.LIGHT, "The colours of the window and of pictures.");
    static final Parameter.Whole RECOVERY = new Parameter.Whole(
            "recovery-delay",
            "Keep a recovery copy after",
            Unit.SECONDS,
            1,
            3600,
            20,
            "How long after a change unsaved work is copied, to be recovered after a crash.");
    private static final ParameterGroup ALL = ParameterGroup.of("", THEME, RECOVERY);

    private Settings() {}

    public static int recoveryMillis() {
        return 1000 * values().get(RECOVERY);
    }

    static Values values() {
        Values values = Values.DEFAULTS;
        for (Parameter<?> parameter : ALL.parameters()) {
            try {
                values = values.withText(parameter, node().get(parameter.key(), values.text(parameter)));
            } catch (InputException unusable) {
                node().remove(parameter.key());
            }
        }
        return values;
    }

    static void edit() {
        ParameterDialog.ask("Preferences", "", List.of(ALL), values(), values -> {})
                .ifPresent(values -> {
                    values.texts().forEach(node()::put);
                    flush();
                    values.get(THEME).apply();
                });
    }

    static Preferences node() {
        return InstanceScope.INSTANCE.getNode(PLUGIN);
    }

    static void flush() {
        try {
            node().flush();
        } catch (BackingStoreException e) {
            ILog.of(Settings.class).warn("The preferences could not be saved.", e);
        }
    }
}
