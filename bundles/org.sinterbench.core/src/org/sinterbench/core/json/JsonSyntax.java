package org.sinterbench.core.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.PlainText;

/**
 * Turns JSON text into a tree and back. Gson's own tree reader allows any depth and lets a repeated key win silently.
 */
final class JsonSyntax {
    private static final Pattern POSITION = Pattern.compile("line \\d+");

    private JsonSyntax() {}

    static JsonObject parse(Path file, String text) {
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
        try {
            if (read(file, reader, 0) instanceof JsonObject object && reader.peek() == JsonToken.END_DOCUMENT) {
                return object;
            }
            throw error(file, reader, "expected a JSON object");
        } catch (EOFException e) {
            throw error(file, reader, "the file ends too early");
        } catch (IOException | JsonParseException e) {
            throw error(file, reader, "this is not valid JSON");
        }
    }

    static String write(JsonElement element, String indent) {
        StringWriter text = new StringWriter();
        try (JsonWriter writer = new JsonWriter(text)) {
            writer.setIndent(indent);
            write(element, writer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonElement element, JsonWriter writer) throws IOException {
        if (element instanceof JsonObject object) {
            writer.beginObject();
            for (String key : object.keySet()) {
                write(object.get(key), writer.name(key));
            }
            writer.endObject();
        } else if (element instanceof JsonArray array) {
            writer.beginArray();
            for (JsonElement item : array) {
                write(item, writer);
            }
            writer.endArray();
        } else if (element instanceof JsonPrimitive primitive && primitive.isString()) {
            writer.value(primitive.getAsString());
        } else {
            writer.jsonValue(element.isJsonNull() ? "null" : element.getAsString());
        }
    }

    private static JsonElement read(Path file, JsonReader reader, int depth) throws IOException {
        if (depth > Json.MAX_DEPTH) {
            throw error(file, reader, "nested deeper than the limit of " + Json.MAX_DEPTH);
        }
        if (reader.peek() == JsonToken.BEGIN_OBJECT) {
            JsonObject object = new JsonObject();
            reader.beginObject();
            while (reader.hasNext()) {
                String key = reader.nextName();
                if (object.has(key)) {
                    throw error(file, reader, PlainText.excerpt(key) + " is given twice");
                }
                object.add(key, read(file, reader, depth + 1));
            }
            reader.endObject();
            return object;
        }
        if (reader.peek() == JsonToken.BEGIN_ARRAY) {
            JsonArray array = new JsonArray();
            reader.beginArray();
            while (reader.hasNext()) {
                array.add(read(file, reader, depth + 1));
            }
            reader.endArray();
            return array;
        }
        return JsonParser.parseReader(reader);
    }

    private static InputException error(Path file, JsonReader reader, String cause) {
        Matcher position = POSITION.matcher(reader.toString());
        return position.find() ? InputException.at(file, position.group(), cause) : InputException.in(file, cause);
    }
}
