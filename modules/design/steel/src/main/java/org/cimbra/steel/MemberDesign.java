package org.cimbra.steel;

import static org.cimbra.steel.Texts.TEXT;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cimbra.analysis.trace.ItemValues;
import org.cimbra.base.Text;
import org.cimbra.framing.MemberRole;
import org.cimbra.model.Member;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Value;
import org.cimbra.norm.Verdict;
import org.cimbra.output.Table;

/**
 * A member's checks.
 *
 * @param unchecked what was not checked, and why
 * @param capacity its available strengths by the keys of the results
 */
public record MemberDesign(
        Member member,
        MemberRole role,
        List<Rating> ratings,
        List<UncheckedRule> unchecked,
        Map<String, Value> capacity,
        ItemValues values) {
    /** A check that could not be made. {@code key} names its messages. */
    public record UncheckedRule(String key, Basis basis) {
        public Text subject() {
            return TEXT.get("gap." + key);
        }

        public Text reason() {
            return TEXT.get("gap." + key + ".why");
        }
    }

    public Optional<Rating> governing() {
        return ratings.stream()
                .filter(rating -> rating.kind() != Rating.Kind.LIMIT || rating.fails())
                .max(Comparator.comparingDouble(rating -> rating.ratio().number()));
    }

    /** NaN if nothing was checked. */
    public double ratio() {
        return governing().map(rating -> rating.ratio().number()).orElse(Double.NaN);
    }

    public boolean fails() {
        return ratings.stream().anyMatch(Rating::fails);
    }

    public Verdict verdict() {
        return fails() ? Verdict.FAILS : unchecked.isEmpty() ? Verdict.PASSES : Verdict.NOT_CHECKED;
    }

    public Text outcome() {
        return new Table.Outcome(
                verdict(),
                TEXT.get(
                        verdict() == Verdict.NOT_CHECKED && !ratings.isEmpty()
                                ? "outcome.partly"
                                : "outcome." + verdict().key()));
    }
}
