package org.sinterbench.core.parameter;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.core.text.Suggestions;

/**
 * Immutable values of parameters, by key. One that was never set has its default. Values are held as text, so those of
 * a plug-in that is not installed survive opening and saving. Read them once into a record, not in an inner loop.
 */
public final class Values {
    /** Every parameter at its default. */
    public static final Values DEFAULTS = new Values(new TreeMap<>());

    private final SortedMap<String, String> texts;

    private Values(SortedMap<String, String> texts) {
        this.texts = Collections.unmodifiableSortedMap(texts);
    }

    /** Takes stored texts as they are; {@link #validate} checks them. */
    public static Values ofTexts(Map<String, String> texts) {
        return new Values(new TreeMap<>(texts));
    }

    /** Returns the value, or throws {@link InputException} if the text held is not valid for the parameter. */
    public <T> T get(Parameter<T> parameter) {
        String text = texts.get(parameter.key());
        return text == null ? parameter.defaultValue() : parameter.parse(text);
    }

    /** Returns the value as a field shows it. */
    public <T> String text(Parameter<T> parameter) {
        return texts.getOrDefault(parameter.key(), parameter.format(parameter.defaultValue()));
    }

    public boolean isSet(Parameter<?> parameter) {
        return texts.containsKey(parameter.key());
    }

    /** Sets a value, or throws {@link InputException} if it is out of range. */
    public <T> Values with(Parameter<T> parameter, T value) {
        return withText(parameter, parameter.format(value));
    }

    /** Sets a value as a user typed it, or throws {@link InputException} saying what is allowed. */
    public <T> Values withText(Parameter<T> parameter, String text) {
        return withAll(ofTexts(Map.of(parameter.key(), parameter.format(parameter.parse(text)))));
    }

    /** As {@link #withText}, for an option that may be absent: null changes nothing. */
    public Values withTyped(Parameter<?> parameter, String textOrNull) {
        return textOrNull == null ? this : withText(parameter, textOrNull);
    }

    /** Keeps the values that are set for some parameters. */
    public Values only(List<Parameter<?>> parameters) {
        SortedMap<String, String> kept = new TreeMap<>(texts);
        kept.keySet().retainAll(parameters.stream().map(Parameter::key).toList());
        return new Values(kept);
    }

    /** Lays every value that is set in {@code other} over these. */
    public Values withAll(Values other) {
        SortedMap<String, String> merged = new TreeMap<>(texts);
        merged.putAll(other.texts);
        return new Values(merged);
    }

    /** Returns a parameter to its default. */
    public Values without(Parameter<?> parameter) {
        SortedMap<String, String> rest = new TreeMap<>(texts);
        rest.remove(parameter.key());
        return new Values(rest);
    }

    /** Writes the defaults out, so that a stored file keeps its meaning if a later release changes one. */
    public Values explicit(List<Parameter<?>> declared) {
        SortedMap<String, String> all = new TreeMap<>(texts);
        declared.forEach(parameter -> all.put(parameter.key(), text(parameter)));
        return new Values(all);
    }

    /** Applies {@code KEY=VALUE}, or throws {@link InputException} for an unknown key or a bad value. */
    public Values assign(String assignment, List<Parameter<?>> declared) {
        int equals = assignment.indexOf('=');
        if (equals < 0) {
            throw new InputException("Expected KEY=VALUE, not " + PlainText.excerpt(assignment) + ".");
        }
        String key = assignment.substring(0, equals).strip();
        for (Parameter<?> parameter : declared) {
            if (parameter.key().equalsIgnoreCase(key)) {
                return withText(parameter, assignment.substring(equals + 1));
            }
        }
        List<String> keys = declared.stream().map(Parameter::key).toList();
        throw new InputException(
                "There is no setting " + PlainText.excerpt(key) + ". " + Suggestions.forName(key, keys));
    }

    /** Throws {@link InputException} for the first declared parameter whose value is not valid. */
    public void validate(List<Parameter<?>> declared) {
        declared.forEach(this::get);
    }

    /** The values that are set, by key in alphabetical order. */
    public SortedMap<String, String> texts() {
        return texts;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Values values && texts.equals(values.texts);
    }

    @Override
    public int hashCode() {
        return texts.hashCode();
    }

    @Override
    public String toString() {
        return texts.toString();
    }
}
