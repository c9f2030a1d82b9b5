package org.sinterbench.ui.form;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;

/** Describes a form, for {@link ParameterForm#show}. Immutable. */
public final class Form {
    final List<ParameterGroup> groups;
    final Values values;
    final Listener listener;
    String title = "";
    String problem = "";
    boolean enabled = true;
    Map<Parameter<?>, Range> sliders = Map.of();
    Set<String> folded = Set.of();
    Set<Parameter<?>> hidden = Set.of();

    /** Hears of each valid edit. */
    @FunctionalInterface
    public interface Listener {
        /** Gets all values after the edit. It may refuse them with an {@link InputException}, shown at the field. */
        void changed(Parameter<?> parameter, Values values);
    }

    record Range(double min, double max) {}

    private Form(List<ParameterGroup> groups, Values values, Listener listener) {
        this.groups = List.copyOf(groups);
        this.values = values;
        this.listener = listener;
    }

    /** A group whose title is "" has no heading. */
    public static Form of(List<ParameterGroup> groups, Values values, Listener listener) {
        return new Form(groups, values, listener);
    }

    /** Names what is being edited, such as the selected part. */
    public Form title(String text) {
        return with(form -> form.title = text);
    }

    /** Shows an error that concerns several fields. "" shows none. */
    public Form problem(String text) {
        return with(form -> form.problem = text);
    }

    public Form enabled(boolean editable) {
        return with(form -> form.enabled = editable);
    }

    /** Adds a slider under a field. Its range may be narrower than what can be typed. */
    public Form slider(Parameter.Decimal parameter, double min, double max) {
        Map<Parameter<?>, Range> more = new HashMap<>(sliders);
        more.put(parameter, new Range(Math.max(min, parameter.min()), Math.min(max, parameter.max())));
        return with(form -> form.sliders = more);
    }

    /** Names the groups that start folded. */
    public Form folded(String... groupTitles) {
        return with(form -> form.folded = Set.copyOf(List.of(groupTitles)));
    }

    /** Leaves out the parameters that have no effect under the present values. */
    public Form without(Collection<? extends Parameter<?>> parameters) {
        return with(form -> form.hidden = Set.copyOf(parameters));
    }

    private Form with(Consumer<Form> change) {
        Form form = new Form(groups, values, listener);
        form.title = title;
        form.problem = problem;
        form.enabled = enabled;
        form.sliders = sliders;
        form.folded = folded;
        form.hidden = hidden;
        change.accept(form);
        return form;
    }
}
