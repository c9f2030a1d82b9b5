package org.sinterbench.core.extension;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.core.text.Suggestions;

/**
 * The contributions to one extension point, found on first use. Each element needs an {@code id} and a {@code class},
 * and may have a {@code name} and a {@code description}. Thread-safe.
 *
 * @param <T> the interface that contributions implement
 */
public final class ExtensionPoint<T> {
    private final String pointId;
    private final String noun;
    private final Class<T> type;
    private final List<String> problems = new ArrayList<>();
    private List<Extension<T>> extensions;

    /** Names a point by its full id, and its contributions by a noun for messages, such as "strategy". */
    public ExtensionPoint(String pointId, String noun, Class<T> type) {
        this.pointId = pointId;
        this.noun = noun;
        this.type = type;
    }

    /** Lists the built-in contributions, then the dropped-in ones. Of two with one id, the first is kept. */
    public synchronized List<Extension<T>> all() {
        if (extensions == null) {
            extensions = discover();
        }
        return extensions;
    }

    public List<String> ids() {
        return all().stream().map(Extension::id).toList();
    }

    /** Says which plug-ins or contributions were skipped, and why. */
    public synchronized List<String> problems() {
        all();
        return List.copyOf(problems);
    }

    public Optional<Extension<T>> find(String id) {
        return all().stream()
                .filter(extension -> extension.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** Returns a contribution, or throws {@link InputException} with a suggestion. */
    public Extension<T> require(String id) {
        return find(id).orElseThrow(() -> new InputException(("There is no " + noun + " " + PlainText.excerpt(id) + ". "
                        + Suggestions.forName(id, ids()) + " " + String.join(" ", problems()))
                .strip()));
    }

    private List<Extension<T>> discover() {
        JarSource jars = new JarSource(pointId, type.getClassLoader(), problems);
        boolean underOsgi =
                ExtensionPoint.class.getClassLoader().getClass().getName().startsWith("org.eclipse.osgi.");
        List<Declaration> declarations =
                new ArrayList<>(underOsgi ? RegistrySource.declarations(pointId) : jars.onClassPath());
        declarations.addAll(jars.inDropins());
        Map<String, Extension<T>> byId = new LinkedHashMap<>();
        for (Declaration declaration : declarations) {
            Extension<T> extension = new Extension<>(noun, type, declaration);
            if (extension.id() == null || extension.attribute("class").isEmpty()) {
                problems.add("A " + noun + " from " + extension.origin() + " was skipped: it needs an id and a class.");
            } else if (byId.putIfAbsent(extension.id().toLowerCase(Locale.ROOT), extension) != null) {
                problems.add(
                        extension.fault("was skipped: its id is taken.", null).getMessage());
            }
        }
        return List.copyOf(byId.values());
    }
}
