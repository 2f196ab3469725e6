package org.cimbra.framing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cimbra.model.Model;
import org.cimbra.project.Item;

/** What the engineer says of a member: its own keys, and behind them its section's. */
public record MemberSettings(List<Item> sources) {
    /** By the member's index. */
    public static List<MemberSettings> of(Model model, Map<String, Item> byMember, Map<String, Item> bySection) {
        return model.members().stream()
                .map(member -> new MemberSettings(Stream.concat(
                                Stream.ofNullable(byMember.get(member.id())),
                                Stream.ofNullable(bySection.get(member.section().id())))
                        .toList()))
                .toList();
    }

    /** The entry that has a key, or else the first, which is where it should be added. */
    public Item entryFor(String key) {
        return with(key).orElse(sources.get(0));
    }

    private Optional<Item> with(String key) {
        return sources.stream().filter(item -> item.has(key)).findFirst();
    }

    public OptionalDouble number(String key) {
        return sources.isEmpty()
                ? OptionalDouble.empty()
                : with(key).stream().mapToDouble(item -> item.number(key)).findFirst();
    }

    /** For a key that something else which was given needs. */
    public double required(String key) {
        return entryFor(key).number(key);
    }

    public Optional<String> choice(String key) {
        return with(key).map(item -> item.choice(key));
    }

    public boolean flag(String key) {
        return with(key).filter(item -> item.flag(key)).isPresent();
    }
}
