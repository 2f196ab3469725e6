package org.cimbra.pipeline;

import static org.cimbra.pipeline.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.norm.SeismicNorm;
import org.openide.util.Lookup;

/** The installed norms. */
public final class Norms {
    private Norms() {}

    /** By id. */
    public static List<SeismicNorm> installed() {
        List<SeismicNorm> norms = new ArrayList<>();
        for (SeismicNorm norm : Lookup.getDefault().lookupAll(SeismicNorm.class)) {
            if (describesItself(norm)) {
                norms.add(norm);
            }
        }
        norms.sort(Comparator.comparing(SeismicNorm::id));
        return norms;
    }

    /** One broken module must not take the list of norms down with it. */
    private static boolean describesItself(SeismicNorm norm) {
        try {
            introduce(norm);
            return true;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            Logger.getLogger(Norms.class.getName())
                    .log(Level.WARNING, "The norm module {0} is broken: {1}", new Object[] {
                        norm.getClass().getName(), e
                    });
            return false;
        }
    }

    /** Throws whatever keeps a norm from being listed. */
    static void introduce(SeismicNorm norm) {
        if (norm.id().isBlank() || norm.title().english().isBlank() || norm.parameters() == null) {
            throw new IllegalStateException("A norm needs an id, a title and its parameters");
        }
    }

    /** The norm that a {@code seismic} object names. No other edition ever stands in for it. */
    public static SeismicNorm named(Json seismic, List<SeismicNorm> norms) {
        List<String> ids = norms.stream().map(SeismicNorm::id).toList();
        String id = seismic.textAt("norm")
                .orElseThrow(() -> new InputException(Diagnostic.error("invalid-input", TEXT.get("no-norm", ids))
                        .at("seismic")));
        List<SeismicNorm> matching =
                norms.stream().filter(norm -> norm.id().equals(id)).toList();
        if (matching.size() != 1) {
            Text message = TEXT.get(matching.isEmpty() ? "missing-norm" : "norm-twice", id, ids);
            throw new InputException(Diagnostic.error("missing-norm", message).at("seismic"));
        }
        return matching.get(0);
    }
}
