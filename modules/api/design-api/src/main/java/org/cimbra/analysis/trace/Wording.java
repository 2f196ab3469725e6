package org.cimbra.analysis.trace;

import static org.cimbra.analysis.trace.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cimbra.base.Messages;
import org.cimbra.base.Text;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.SeismicNorm;
import org.cimbra.norm.method.MethodWording;

/** The labels of a norm or a module, from the first of some messages that has each. */
public final class Wording {
    private final List<Messages> sources;
    private final Map<String, Optional<Text>> found = new ConcurrentHashMap<>();

    public Wording(List<Messages> sources) {
        this.sources = List.copyOf(sources);
    }

    /** A norm's labels, with those of the shared methods behind them. */
    public Wording(SeismicNorm norm) {
        this(List.of(norm.messages(), MethodWording.messages()));
    }

    public Optional<Text> find(String key) {
        return found.computeIfAbsent(key, wanted -> lookUp(wanted));
    }

    private Optional<Text> lookUp(String key, Object... arguments) {
        return sources.stream()
                .filter(messages -> messages.has(key))
                .findFirst()
                .map(messages -> messages.get(key, arguments));
    }

    public Text parameter(String key) {
        return find("parameter." + key).orElse(Text.of(key));
    }

    public Text option(Parameter parameter, String option) {
        return find("parameter." + parameter.key() + "." + option).orElse(Text.of(option));
    }

    /** One option of a value, which may share its labels with the parameter of the same name. */
    public Text choice(String name, String option) {
        return find("value." + name + "." + option)
                .or(() -> find("parameter." + name + "." + option))
                .orElse(Text.of(option));
    }

    public Optional<Text> hint(Parameter parameter) {
        return find("parameter." + parameter.key() + ".hint");
    }

    /** Such as "Direction X · Service state · Story N2"; "General" for the whole. */
    public Text scope(Scope scope) {
        List<Text> parts = new ArrayList<>();
        scope.item().ifPresent(id -> parts.add(lookUp("scope.item", id).orElse(Text.of(id))));
        scope.direction().ifPresent(direction -> parts.add(TEXT.get("scope.direction", direction)));
        scope.group().ifPresent(group -> parts.add(find("group." + group).orElse(Text.of(group))));
        scope.story().ifPresent(story -> parts.add(TEXT.get("scope.story", story)));
        return parts.isEmpty() ? find("scope.general").orElse(TEXT.get("scope.general")) : Text.join(" · ", parts);
    }
}
