package org.cimbra.base;

import java.util.List;
import java.util.stream.Collectors;

/** The input cannot be used, for reasons that the engineer can mend. It is shown as its diagnostics, never as a trace. */
public final class InputException extends RuntimeException {
    private final transient List<Diagnostic> diagnostics;

    public InputException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(d -> d.message().english()).collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    public InputException(Diagnostic diagnostic) {
        this(List.of(diagnostic));
    }

    /** An error with the code {@code invalid-input}. */
    public InputException(Text message) {
        this(Diagnostic.error("invalid-input", message));
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
