package org.cimbra.terminal;

import java.util.List;
import org.cimbra.base.InputException;
import org.openide.util.Lookup;

/**
 * A command of {@code cimbra}: a picocli class registered with {@code @ServiceProvider(service = Subcommand.class, position = …)}.
 * Each run gets an instance of its own. The help lists commands by position, in the words of the messages beside each class.
 */
public interface Subcommand {
    /** The exit status for input that cannot be used. */
    int UNUSABLE = 2;

    /** Returns the exit status, or throws {@link InputException}. */
    int run(Terminal terminal);

    static List<Class<? extends Subcommand>> installed() {
        return Lookup.getDefault().lookupResult(Subcommand.class).allItems().stream()
                .<Class<? extends Subcommand>>map(Lookup.Item::getType)
                .toList();
    }
}
