package org.sinterbench.core.parameter;

import java.util.List;

/** Parameters that a form or a reference table shows under one title. */
public record ParameterGroup(String title, List<Parameter<?>> parameters) {
    public ParameterGroup {
        parameters = List.copyOf(parameters);
    }

    public static ParameterGroup of(String title, Parameter<?>... parameters) {
        return new ParameterGroup(title, List.of(parameters));
    }

    /** Lists the parameters of several groups in order. */
    public static List<Parameter<?>> flatten(List<ParameterGroup> groups) {
        return groups.stream().flatMap(group -> group.parameters().stream()).toList();
    }
}
