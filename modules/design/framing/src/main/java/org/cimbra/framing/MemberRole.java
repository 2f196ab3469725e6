package org.cimbra.framing;

import java.util.Locale;
import org.cimbra.base.Text;

/** What a member does in an earthquake. A {@code BEAM} belongs to a moment frame, to a braced bay, or to both. */
public enum MemberRole {
    GRAVITY,
    BEAM,
    COLUMN,
    BRACE,
    LINK,
    COLLECTOR;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
        return FramingKeys.DETAILS.field("role").labelOf(key());
    }
}
