package org.cimbra.motion.read;

import java.util.List;
import org.cimbra.base.InputException;
import org.openide.util.Lookup;

/** A service that reads one network's files. The first, by position, that recognizes a file reads it; any other file is plain text. */
public interface RecordFormat {
    /** The same in every language, such as {@code PEER}. */
    String name();

    boolean recognizes(RecordText text);

    /** Throws {@link InputException}, naming the line, unless the file holds whole records of acceleration. */
    List<Channel> read(RecordText text);

    static List<RecordFormat> installed() {
        return List.copyOf(Lookup.getDefault().lookupAll(RecordFormat.class));
    }
}
