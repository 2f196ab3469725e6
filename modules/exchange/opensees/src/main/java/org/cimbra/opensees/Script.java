package org.cimbra.opensees;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Calls and lists, written in Tcl or in Python. No text of the user's enters as anything but a plain word. */
final class Script {
    private final boolean python;
    private final StringBuilder text = new StringBuilder();

    Script(boolean python) {
        this.python = python;
    }

    static String word(String id) {
        return id.replaceAll("[^A-Za-z0-9_.+-]", "_");
    }

    private String value(Object value) {
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(this::value)
                    .collect(Collectors.joining(python ? ", " : " ", python ? "[" : "{", python ? "]" : "}"));
        }
        return value instanceof String name ? python ? "'" + word(name) + "'" : word(name) : value.toString();
    }

    /** A list among the arguments is spread out. */
    void call(String command, Object... arguments) {
        Stream<String> values = Stream.of(arguments)
                .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                .map(this::value);
        text.append(
                python
                        ? "    ops." + command + values.collect(Collectors.joining(", ", "(", ")\n"))
                        : "    " + command + " " + values.collect(Collectors.joining(" ")) + "\n");
    }

    void procedure(String name, Runnable body) {
        text.append(python ? "def " + name + "():\n    pass\n" : "proc " + name + " {} {\n");
        body.run();
        text.append(python ? "\n" : "}\n\n");
    }

    void set(String name, Object value) {
        text.append(python ? name + " = " : "set " + name + " ")
                .append(value(value))
                .append('\n');
    }

    /** Between the opening and the procedures of its language. */
    String whole() {
        try (InputStream in = Objects.requireNonNull(Script.class.getResourceAsStream(python ? "run.py" : "run.tcl"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("# MODEL\n", text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
