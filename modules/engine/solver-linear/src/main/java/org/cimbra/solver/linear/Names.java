package org.cimbra.solver.linear;

import static org.cimbra.solver.linear.Texts.TEXT;

import java.util.List;
import org.cimbra.base.Text;

/** Lists objects in a message without flooding it. */
final class Names {
    private static final int MOST = 6;

    private Names() {}

    static Text some(List<?> names) {
        return names.size() <= MOST
                ? TEXT.get("names", names)
                : TEXT.get("names-and-more", names.subList(0, MOST), names.size() - MOST);
    }
}
