package org.sinterbench.core.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.core.text.Suggestions;

/**
 * A JSON object, built with {@code put} or read with typed getters. A getter throws {@link InputException} naming the
 * file and the entry when that is missing or of another type. Keys keep their order.
 */
public final class Json {
    /** The deepest nesting that is read. */
    public static final int MAX_DEPTH = 64;

    private final JsonObject object;
    private final Path file;
    private final String place;

    /** Makes an empty object. */
    public Json() {
        this(new JsonObject(), Path.of("JSON"), "");
    }

    private Json(JsonObject object, Path file, String place) {
        this.object = object;
        this.file = file;
        this.place = place;
    }

    /** Reads an object. Errors name {@code file}. */
    public static Json parse(Path file, String text) {
        return new Json(JsonSyntax.parse(file, text), file, "");
    }

    public Json put(String key, String value) {
        return putElement(key, new JsonPrimitive(value));
    }

    public Json put(String key, long value) {
        return putElement(key, new JsonPrimitive(value));
    }

    /** Puts a number, or null for one that is not finite. */
    public Json put(String key, double value) {
        return putElement(key, numberElement(value));
    }

    public Json put(String key, boolean value) {
        return putElement(key, new JsonPrimitive(value));
    }

    public Json put(String key, double[] numbers) {
        return putArray(key, Arrays.stream(numbers).mapToObj(Json::numberElement));
    }

    public Json put(String key, long[] numbers) {
        return putArray(key, Arrays.stream(numbers).mapToObj(JsonPrimitive::new));
    }

    public Json put(String key, Json child) {
        return putElement(key, child.object);
    }

    public Json put(String key, Values values) {
        Json child = new Json();
        values.texts().forEach(child::put);
        return put(key, child);
    }

    public Json putChildren(String key, List<Json> children) {
        return putArray(key, children.stream().map(child -> child.object));
    }

    public Json putTexts(String key, List<String> texts) {
        return putArray(key, texts.stream().map(JsonPrimitive::new));
    }

    /** Copies every entry of {@code other}. */
    public Json putAll(Json other) {
        other.object.asMap().forEach(object::add);
        return this;
    }

    public boolean has(String key) {
        return object.has(key) && !object.get(key).isJsonNull();
    }

    public List<String> keys() {
        return List.copyOf(object.keySet());
    }

    /** Returns a string, or the text of a number or a flag. */
    public String text(String key) {
        return textOf(key, entry(key));
    }

    public double number(String key) {
        return numberOf(key, entry(key));
    }

    public int whole(String key) {
        double value = number(key);
        if (value != (int) value) {
            throw error(key, "expected a whole number");
        }
        return (int) value;
    }

    public boolean flag(String key) {
        if (entry(key) instanceof JsonPrimitive primitive && primitive.isBoolean()) {
            return primitive.getAsBoolean();
        }
        throw error(key, "expected true or false");
    }

    public double[] numbers(String key) {
        return array(key).stream()
                .mapToDouble(element -> numberOf(key, element))
                .toArray();
    }

    /** Returns a list of exactly {@code count} numbers. */
    public double[] numbers(String key, int count) {
        double[] numbers = numbers(key);
        if (numbers.length != count) {
            throw error(key, "expected " + count + " numbers but found " + numbers.length);
        }
        return numbers;
    }

    public List<String> texts(String key) {
        return array(key).stream().map(element -> textOf(key, element)).toList();
    }

    public Json child(String key) {
        return childOf(key, entry(key));
    }

    public List<Json> children(String key) {
        List<JsonElement> elements = array(key);
        return IntStream.range(0, elements.size())
                .mapToObj(i -> childOf(key + "[" + i + "]", elements.get(i)))
                .toList();
    }

    /** Returns stored values, having checked the declared ones. Others are kept as they are. */
    public Values values(String key, List<Parameter<?>> declared) {
        Json child = child(key);
        Values values = Values.ofTexts(child.keys().stream().collect(Collectors.toMap(name -> name, child::text)));
        for (Parameter<?> parameter : declared) {
            try {
                values.get(parameter);
            } catch (InputException e) {
                throw child.error(parameter.key(), e.getMessage());
            }
        }
        return values;
    }

    /**
     * As {@link #values}, for settings that are always written out in full. An unknown key that resembles a missing one
     * is then a slip of the hand, as is a setting that stands beside its object instead of in it.
     */
    public Values completeValues(String key, List<Parameter<?>> declared) {
        Json child = child(key);
        List<String> known = declared.stream().map(Parameter::key).toList();
        List<String> missing = known.stream().filter(name -> !child.has(name)).toList();
        for (String name : child.keys()) {
            Optional<String> meant = known.contains(name) ? Optional.empty() : Suggestions.closest(name, missing);
            if (meant.isPresent()) {
                throw child.error(name, "there is no such setting. Did you mean " + meant.get() + "?");
            }
        }
        for (String name : known) {
            if (has(name)) {
                throw error(name, "it belongs inside \"" + key + "\"");
            }
        }
        return values(key, declared);
    }

    /** Makes an error that names the file and one of this object's entries. */
    public InputException error(String key, String cause) {
        return InputException.at(file, "entry " + PlainText.oneLine(place + key), cause);
    }

    /** Writes indented lines with no final line end. */
    public String indented() {
        return JsonSyntax.write(object, "  ");
    }

    /** Writes one line. */
    @Override
    public String toString() {
        return JsonSyntax.write(object, "");
    }

    /** As an overload of put, this would make the IDE ask every caller for Gson. */
    private Json putElement(String key, JsonElement element) {
        object.add(key, element);
        return this;
    }

    private Json putArray(String key, Stream<? extends JsonElement> elements) {
        JsonArray array = new JsonArray();
        elements.forEach(array::add);
        return putElement(key, array);
    }

    private static JsonElement numberElement(double value) {
        return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
    }

    private JsonElement entry(String key) {
        if (!has(key)) {
            throw error(key, "it is missing");
        }
        return object.get(key);
    }

    private List<JsonElement> array(String key) {
        if (entry(key) instanceof JsonArray array) {
            return array.asList();
        }
        throw error(key, "expected a list");
    }

    private String textOf(String key, JsonElement element) {
        if (!element.isJsonPrimitive()) {
            throw error(key, "expected text");
        }
        return element.getAsString();
    }

    private double numberOf(String key, JsonElement element) {
        double value = element.isJsonPrimitive() ? Numbers.parse(element.getAsString()) : Double.NaN;
        if (Double.isNaN(value)) {
            throw error(key, "expected a number");
        }
        return value;
    }

    private Json childOf(String key, JsonElement element) {
        if (element instanceof JsonObject child) {
            return new Json(child, file, place + key + ".");
        }
        throw error(key, "expected an object");
    }
}
