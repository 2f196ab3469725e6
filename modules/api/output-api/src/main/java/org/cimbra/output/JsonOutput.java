package org.cimbra.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Display;
import org.cimbra.document.Json;
import org.cimbra.document.JsonWriter;

/** Streams one JSON object of results, so that a large model's are never all in memory. */
public final class JsonOutput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private interface Step {
        void run() throws IOException;
    }

    private final JsonGenerator json;

    private JsonOutput(JsonGenerator json) {
        this.json = json;
    }

    /** Writes one object and a line break. */
    public static void write(Writer out, Consumer<JsonOutput> members) {
        attempt(() -> {
            try (JsonGenerator json = FACTORY.createGenerator(out)) {
                json.writeStartObject();
                members.accept(new JsonOutput(json));
                json.writeEndObject();
                json.writeRaw('\n');
            }
        });
    }

    public void put(String key, String text) {
        attempt(() -> json.writeStringField(key, text));
    }

    public void put(String key, double number) {
        attempt(() -> json.writeNumberField(key, number + 0.0));
    }

    public void put(String key, int number) {
        attempt(() -> json.writeNumberField(key, number));
    }

    public void put(String key, boolean flag) {
        attempt(() -> json.writeBooleanField(key, flag));
    }

    public void put(String key, Json value) {
        attempt(() -> {
            json.writeFieldName(key);
            json.writeRawValue(JsonWriter.oneLine(value));
        });
    }

    public void texts(String key, List<String> texts) {
        put(key, Json.Arr.ofTexts(texts));
    }

    public void object(String key, Runnable members) {
        attempt(() -> json.writeObjectFieldStart(key));
        members.run();
        attempt(json::writeEndObject);
    }

    /** An array with an object for each item. */
    public <T> void objects(String key, Iterable<T> items, Consumer<T> members) {
        attempt(() -> json.writeArrayFieldStart(key));
        for (T item : items) {
            attempt(json::writeStartObject);
            members.accept(item);
            attempt(json::writeEndObject);
        }
        attempt(json::writeEndArray);
    }

    public void diagnostics(List<Diagnostic> diagnostics, Display display) {
        objects("diagnostics", diagnostics, diagnostic -> {
            put("severity", diagnostic.severity().key());
            put("code", diagnostic.code());
            put("message", diagnostic.message().in(display));
            texts("place", diagnostic.place());
        });
    }

    private static void attempt(Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
