package org.cimbra.project;

import static org.cimbra.project.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;

/** Collects diagnostics, and keeps a mistake repeated a thousand times from hiding the others. */
public final class Findings implements Consumer<Diagnostic> {
    private static final int MOST_OF_A_KIND = 25;

    private record Kind(Diagnostic.Severity severity, String code) {}

    private final List<Diagnostic> kept = new ArrayList<>();
    private final Map<Kind, Integer> counts = new LinkedHashMap<>();

    @Override
    public void accept(Diagnostic diagnostic) {
        if (counts.merge(new Kind(diagnostic.severity(), diagnostic.code()), 1, Integer::sum) <= MOST_OF_A_KIND) {
            kept.add(diagnostic);
        }
    }

    /** Takes in those of another, with the count of what it left out. */
    public void addAll(Findings other) {
        other.kept.forEach(this);
        other.counts.forEach((kind, count) -> counts.merge(kind, Math.max(0, count - MOST_OF_A_KIND), Integer::sum));
    }

    /** Whether another error of this code would be listed, and so is worth wording with care. */
    boolean hasRoomFor(Diagnostic.Severity severity, String code) {
        return counts.getOrDefault(new Kind(severity, code), 0) < MOST_OF_A_KIND;
    }

    public boolean hasErrors() {
        return kept.stream().anyMatch(Diagnostic::isError);
    }

    /** Errors first. */
    public List<Diagnostic> list() {
        List<Diagnostic> all = new ArrayList<>(kept);
        counts.forEach((kind, count) -> {
            if (count > MOST_OF_A_KIND) {
                all.add(new Diagnostic(
                        kind.severity, kind.code, TEXT.get("more", count - MOST_OF_A_KIND, kind.code), List.of()));
            }
        });
        all.sort(Comparator.comparing(Diagnostic::severity));
        return List.copyOf(all);
    }
}
