package org.cimbra.document;

import static org.cimbra.document.Texts.TEXT;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;

/** Turns a file's bytes into text, however an editor saved them. */
public final class TextDecoder {
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

    private TextDecoder() {}

    public static String decode(byte[] bytes, Consumer<Diagnostic> notes) {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        try {
            // The strict decoder needs twice the memory, so it only looks into a text that may have a fault.
            text = text.indexOf('\uFFFD') < 0
                    ? text
                    : charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            if (!charset.equals(StandardCharsets.UTF_8)) {
                throw new InputException(TEXT.get("not-text"));
            }
            notes.accept(Diagnostic.warning("encoding", TEXT.get("windows-1252")));
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        int start = 0;
        while (start < end && text.charAt(start) == 0xFEFF) {
            start++;
        }
        return text.substring(start, end);
    }

    /** By the byte-order mark or, without one, by where the zero bytes of the first ASCII character fall. */
    private static Charset charsetOf(byte[] b) {
        if (b.length < 4) {
            return StandardCharsets.UTF_8;
        }
        if (b[0] == 0 && b[1] == 0) {
            return UTF_32BE;
        }
        if (b[1] == 0 || (b[0] == (byte) 0xFF && b[1] == (byte) 0xFE)) {
            return b[2] == 0 && b[3] == 0 ? UTF_32LE : StandardCharsets.UTF_16LE;
        }
        return b[0] == 0 || (b[0] == (byte) 0xFE && b[1] == (byte) 0xFF)
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }
}
