package org.cimbra.cli;

import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The words of a command's help: the messages beside its class, and behind them those that all commands share. */
final class HelpWords extends ResourceBundle {
    private final Locale language;
    private final Map<String, Object> words = new HashMap<>();

    HelpWords(Class<?> command, Locale language) {
        this.language = language;
        try {
            ResourceBundle own = ResourceBundle.getBundle(
                    command.getPackageName() + ".messages",
                    language,
                    command.getClassLoader(),
                    Control.getNoFallbackControl(Control.FORMAT_PROPERTIES));
            own.keySet().forEach(key -> words.put(key, own.getObject(key)));
        } catch (MissingResourceException none) {
            // Its annotations then give its help.
        }
    }

    /** A command's own words over these. */
    HelpWords under(Class<?> command) {
        HelpWords own = new HelpWords(command, language);
        words.forEach(own.words::putIfAbsent);
        return own;
    }

    @Override
    protected @Nullable Object handleGetObject(String key) {
        return words.get(key);
    }

    @Override
    public Enumeration<String> getKeys() {
        return Collections.enumeration(words.keySet());
    }
}
