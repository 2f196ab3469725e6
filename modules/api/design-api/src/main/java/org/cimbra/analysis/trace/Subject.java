package org.cimbra.analysis.trace;

import static org.cimbra.analysis.trace.Texts.TEXT;

import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.project.Item;

/** The object whose keys a worksheet reads, as its errors and warnings name it. */
public interface Subject {
    /** The project's {@code seismic} object. */
    Subject SEISMIC = new Subject() {
        @Override
        public InputException refusal(String key, Text label, Text problem) {
            return new InputException(
                    Diagnostic.error("invalid-input", TEXT.get("about-parameter", label, key, problem))
                            .at("seismic", key));
        }

        @Override
        public Diagnostic warning(String code, Text message) {
            return Diagnostic.warning(code, message).at("seismic");
        }
    };

    InputException refusal(String key, Text label, Text problem);

    Diagnostic warning(String code, Text message);

    /** An object of the project. */
    static Subject of(Item item) {
        return new Subject() {
            @Override
            public InputException refusal(String key, Text label, Text problem) {
                return item.invalid(TEXT.get("about-key", label, key, problem));
            }

            @Override
            public Diagnostic warning(String code, Text message) {
                return item.warning(code, message);
            }
        };
    }
}
