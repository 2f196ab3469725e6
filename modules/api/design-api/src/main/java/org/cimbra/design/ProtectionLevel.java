package org.cimbra.design;

import java.util.Optional;
import java.util.stream.Stream;

/** How much seismic protection a building needs, from the least. */
public enum ProtectionLevel {
    A,
    B,
    C,
    D,
    E,
    F;

    /** By its first letter, so that C1 and C2 are C. */
    static Optional<ProtectionLevel> named(String name) {
        return Stream.of(values())
                .filter(level -> name.startsWith(level.name()))
                .findFirst();
    }

    public boolean isAtLeast(ProtectionLevel other) {
        return compareTo(other) >= 0;
    }
}
