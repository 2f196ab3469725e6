package org.cimbra.document;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Map;
import java.util.stream.Collectors;

/** Lays a tree out for people and for diffs: one joint, member or load to a line. */
public final class JsonWriter {
    private static final int WIDTH = 120;

    private JsonWriter() {}

    public static String write(Json value) {
        StringBuilder out = new StringBuilder();
        expand(value, "", out);
        return out.append('\n').toString();
    }

    public static String oneLine(Json value) {
        if (value instanceof Json.Obj object) {
            return object.members().entrySet().stream()
                    .map(member -> quoted(member.getKey()) + ": " + oneLine(member.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Json.Arr array) {
            return array.items().stream().map(JsonWriter::oneLine).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Json.Str text) {
            return quoted(text.value());
        }
        if (value instanceof Json.Num number) {
            return number.literal();
        }
        return value instanceof Json.Bool flag ? String.valueOf(flag.value()) : "null";
    }

    private static void append(Json value, String indent, StringBuilder out) {
        if (holdsObjectList(value)) {
            expand(value, indent, out);
            return;
        }
        String line = oneLine(value);
        boolean listItem = value instanceof Json.Obj && out.charAt(out.length() - 2) != ':';
        boolean container = value instanceof Json.Obj || value instanceof Json.Arr;
        if (container && line.length() > (listItem ? 2 * WIDTH : WIDTH)) {
            expand(value, indent, out);
        } else {
            out.append(line);
        }
    }

    private static boolean holdsObjectList(Json value) {
        if (value instanceof Json.Obj object) {
            return object.members().values().stream().anyMatch(JsonWriter::holdsObjectList);
        }
        return value instanceof Json.Arr array && array.items().stream().anyMatch(Json.Obj.class::isInstance);
    }

    private static void expand(Json value, String indent, StringBuilder out) {
        String inner = indent + "  ";
        String separator = "\n";
        if (value instanceof Json.Obj object) {
            out.append('{');
            for (Map.Entry<String, Json> member : object.members().entrySet()) {
                out.append(separator)
                        .append(inner)
                        .append(quoted(member.getKey()))
                        .append(": ");
                append(member.getValue(), inner, out);
                separator = ",\n";
            }
            out.append('\n').append(indent).append('}');
        } else if (value instanceof Json.Arr array) {
            out.append('[');
            for (Json item : array.items()) {
                append(item, inner, out.append(separator).append(inner));
                separator = ",\n";
            }
            out.append('\n').append(indent).append(']');
        } else {
            out.append(oneLine(value));
        }
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
