package org.sinterbench.core.extension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** Declarations from the Eclipse registry. This class is loaded only under OSGi. */
final class RegistrySource {
    private RegistrySource() {}

    static List<Declaration> declarations(String pointId) {
        List<Declaration> found = new ArrayList<>();
        for (IConfigurationElement element : RegistryFactory.getRegistry().getConfigurationElementsFor(pointId)) {
            Map<String, String> attributes = Arrays.stream(element.getAttributeNames())
                    .collect(Collectors.toMap(name -> name, element::getAttribute));
            found.add(new Declaration(
                    element.getContributor().getName(), attributes, () -> element.createExecutableExtension("class")));
        }
        return found;
    }
}
