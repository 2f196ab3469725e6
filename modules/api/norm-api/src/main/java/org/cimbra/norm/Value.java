package org.cimbra.norm;

import org.cimbra.base.Text;

/** A number, choice or yes-or-no on the worksheet, after any override. As text it is its value with its unit. */
public interface Value extends Text {
    /** What formulas call it. */
    String name();

    /** In SI units. */
    double number();

    String choice();

    boolean flag();

    /** {@link Standing#USER} once the engineer has given or overridden it. */
    Basis basis();
}
