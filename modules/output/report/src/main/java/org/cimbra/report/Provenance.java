package org.cimbra.report;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.cimbra.base.DataTable;
import org.cimbra.document.Json;
import org.cimbra.document.JsonWriter;

/** What a report was made with, and from. */
public final class Provenance {
    private Provenance() {}

    /** Such as "Cimbra 1.2.0". */
    public static String program() {
        return "Cimbra "
                + DataTable.read(Provenance.class, "program.txt").get(0).text("version");
    }

    /** Twelve hexadecimal digits that change with anything in the project but the report's own settings. */
    public static String fingerprint(Json.Obj project) {
        byte[] written = JsonWriter.oneLine(project.without(List.of(ReportSettings.PART.key())))
                .getBytes(StandardCharsets.UTF_8);
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(written), 0, 6);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
