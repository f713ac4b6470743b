package io.github.springdump.shim;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes facts for the CLI. A library for this would be one more jar on the user's build classpath. */
public final class Json {
    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** Sets a field of this object, unless the value is null. */
    public Json with(String name, Object value) {
        if (value != null) {
            fields.put(name, value);
        }
        return this;
    }

    /** Takes objects of this class, collections, booleans and numbers. Anything else is written as its text. */
    public static void write(Object value, Path file) throws IOException {
        Files.write(file, textOf(value).getBytes(StandardCharsets.UTF_8));
    }

    private static String textOf(Object value) {
        if (value instanceof Json) {
            return ((Json) value).fields.entrySet().stream()
                .map(field -> textOf(field.getKey()) + ":" + textOf(field.getValue()))
                .collect(Collectors.joining(",", "{", "}"));
        }
        if (value instanceof Collection) {
            return ((Collection<?>) value).stream().map(Json::textOf).collect(Collectors.joining(",", "[", "]"));
        }
        if (value instanceof Boolean || value instanceof Number) {
            return value.toString();
        }
        StringBuilder text = new StringBuilder("\"");
        for (char each : value.toString().toCharArray()) {
            text.append(each < ' ' || each == '"' || each == '\\' ? String.format("\\u%04x", (int) each) : each);
        }
        return text.append('"').toString();
    }
}
