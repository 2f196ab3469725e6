package org.cimbra.report;

import static org.cimbra.report.Texts.TEXT;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cimbra.analysis.Analysis;
import org.cimbra.analysis.trace.Wording;
import org.cimbra.base.Text;

/** Puts a norm's messages into a reviewer's words: a key in quotes gives way to its label, and a case's prefix is translated. */
public record Rewording(Optional<Wording> wording) implements UnaryOperator<Text> {
    private static final Pattern KEY = Pattern.compile("\"([a-z][\\w.]*)\"");
    private static final Pattern CASE_PREFIX = Pattern.compile("\\b([a-z]+)(?=-(E|RS)[XY])");

    public static Rewording of(Analysis analysis) {
        return new Rewording(
                analysis.assessment().map(assessment -> assessment.trace().wording()));
    }

    @Override
    public Text apply(Text text) {
        return display -> {
            String labelled = KEY.matcher(text.in(display))
                    .replaceAll(key -> Matcher.quoteReplacement(label(key.group(1))
                            .map(label -> TEXT.get("quoted", label).in(display))
                            .orElse(key.group())));
            return CASE_PREFIX
                    .matcher(labelled)
                    .replaceAll(prefix -> Matcher.quoteReplacement(find("case-prefix." + prefix.group())
                            .map(word -> word.in(display))
                            .orElse(prefix.group())));
        };
    }

    private Optional<Text> label(String key) {
        return find("parameter." + key)
                .or(() -> find("value." + key))
                .or(() -> Optional.of("key." + key).filter(TEXT::has).map(TEXT::get));
    }

    private Optional<Text> find(String key) {
        return wording.flatMap(words -> words.find(key));
    }
}
