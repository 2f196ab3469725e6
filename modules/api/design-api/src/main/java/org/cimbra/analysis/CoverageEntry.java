package org.cimbra.analysis;

import static org.cimbra.analysis.Texts.TEXT;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cimbra.base.Text;
import org.cimbra.norm.Verdict;
import org.cimbra.project.Place;

/**
 * One requirement of this building, and whether it was checked. Whether a check passes is for the check to say.
 *
 * @param id stable, for scripts and for {@code byOthers}
 * @param reason why it is not checked or not required
 * @param note the engineer's, where it is checked by others
 */
public record CoverageEntry(
        String id, Text subject, String clause, State state, Text reason, List<Place.Entry> objects, String note) {
    /** The order is that in which they are listed. */
    public enum State {
        NOT_CHECKED(Verdict.WARNING),
        BY_OTHERS(Verdict.NOT_CHECKED),
        CHECKED(Verdict.PASSES),
        NOT_REQUIRED(Verdict.NOT_CHECKED);

        private final Verdict tone;

        State(Verdict tone) {
            this.tone = tone;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public Text label() {
            return TEXT.get("state." + key());
        }

        /** The outcome whose colour it is shown in. */
        public Verdict tone() {
            return tone;
        }
    }

    public static CoverageEntry notChecked(
            String id, Text subject, String clause, Text reason, List<Place.Entry> objects) {
        return new CoverageEntry(id, subject, clause, State.NOT_CHECKED, reason, objects, "");
    }

    public static CoverageEntry notRequired(
            String id, Text subject, String clause, Text reason, List<Place.Entry> objects) {
        return new CoverageEntry(id, subject, clause, State.NOT_REQUIRED, reason, objects, "");
    }

    /** Some objects of one of the project's lists. */
    public static List<Place.Entry> objects(String list, Stream<String> ids) {
        return ids.distinct().map(id -> new Place.Entry(list, id)).toList();
    }

    /** Whether it stands for a warning and not for a requirement. */
    public boolean isWarning() {
        return id.startsWith(Warnings.PREFIX);
    }

    CoverageEntry takenOn(String words) {
        return new CoverageEntry(id, subject, clause, State.BY_OTHERS, reason, objects, words);
    }

    /** This and another of the same id and state as one. */
    CoverageEntry plus(CoverageEntry other) {
        return new CoverageEntry(
                id,
                subject,
                clause,
                state,
                reason.english().contains(other.reason.english())
                                || reason.english().length() > 1000
                        ? reason
                        : Text.join(" ", List.of(reason, other.reason)),
                Stream.concat(objects.stream(), other.objects.stream())
                        .distinct()
                        .toList(),
                note);
    }

    /** The first few of its objects. */
    public Text someObjects() {
        List<String> first = objects.stream().limit(6).map(Place.Entry::id).toList();
        return objects.size() > first.size()
                ? TEXT.get("and-more", first, objects.size() - first.size())
                : Text.of(String.join(", ", first));
    }
}
