package org.cimbra.steel;

import java.util.List;
import org.cimbra.base.DataTable;

/** The AISC 341 systems that a direction of the building has. One that Cimbra does not detail has neither. */
record SeismicSystem(String id, Frames frames, Braces braces) {
    private static final List<DataTable.Row> TABLE = DataTable.read(SeismicSystem.class, "systems.txt");

    /** Special, intermediate and ordinary moment frames. */
    enum Frames {
        NONE,
        OMF,
        IMF,
        SMF
    }

    /** Ordinary and special concentric, eccentric and buckling-restrained braces. */
    enum Braces {
        NONE,
        OCBF,
        SCBF,
        EBF,
        BRBF
    }

    static SeismicSystem of(String id) {
        return TABLE.stream()
                .filter(row -> List.of(row.text("ids").split(" ", -1)).contains(id))
                .findFirst()
                .map(row ->
                        new SeismicSystem(id, Frames.valueOf(row.text("frames")), Braces.valueOf(row.text("braces"))))
                .orElse(new SeismicSystem(id, Frames.NONE, Braces.NONE));
    }

    boolean isDual() {
        return id.matches("E4[01]-.*");
    }

    boolean isDetailed() {
        return frames != Frames.NONE || braces != Braces.NONE;
    }
}
