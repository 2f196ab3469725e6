package org.cimbra.motion.read;

import static org.cimbra.motion.read.Texts.TEXT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;

/** The lines of a record file, and the numbers on them. Errors name their line. */
public final class RecordText {
    public static final int MOST_SAMPLES = 2_000_000;
    public static final String NUMBER = "[-+]?(?:\\d++[.,]?+\\d*+|[.,]\\d++)(?:[EeDd][-+]?\\d{1,3})?";

    private static final Pattern WHOLE = Pattern.compile(NUMBER);
    private static final Pattern BETWEEN = Pattern.compile("\\s+|(?<=[\\d.])(?=[-+])");
    private static final int HEADER = 200;
    private static final int LONGEST_HEADER_LINE = 400;

    public final List<String> lines;

    RecordText(String text) {
        if (text.lines().skip(MOST_SAMPLES).findAny().isPresent()) {
            throw tooLarge();
        }
        lines = text.replace('\u00A0', ' ')
                .replace('−', '-')
                .lines()
                .map(String::stripTrailing)
                .toList();
    }

    public static InputException tooLarge() {
        return new InputException(Diagnostic.error("too-large", TEXT.get("too-long", MOST_SAMPLES)));
    }

    /** A line that matches, with its index. */
    public record Found(int line, MatchResult match) {
        public String text(int group) {
            return Objects.requireNonNullElse(match.group(group), "").strip();
        }

        public double number(int group) {
            return parse(text(group), line);
        }

        public int count(int group) {
            double count = number(group);
            if (count > MOST_SAMPLES) {
                throw tooLarge();
            }
            return (int) Math.round(count);
        }
    }

    /** Letter case is ignored, and {@code #} stands for a number in a group. */
    public Stream<Found> all(String regex, int from, int to) {
        Pattern pattern = Pattern.compile(regex.replace("#", "(" + NUMBER + ")"), Pattern.CASE_INSENSITIVE);
        return IntStream.range(Math.max(0, from), Math.min(to, lines.size()))
                .filter(i -> lines.get(i).length() < LONGEST_HEADER_LINE)
                .boxed()
                .flatMap(i -> {
                    Matcher match = pattern.matcher(lines.get(i));
                    return match.find() ? Stream.of(new Found(i, match.toMatchResult())) : Stream.empty();
                });
    }

    public Optional<Found> find(String regex) {
        return all(regex, 0, HEADER).findFirst();
    }

    /** {@code what} is the label that the engineer should look for. */
    public Found need(String regex, int from, String what) {
        return all(regex, from, from + HEADER)
                .findFirst()
                .orElseThrow(() -> new InputException(TEXT.get("no-header", what, from + 1)));
    }

    public String line(int index) {
        if (index >= lines.size()) {
            throw new InputException(TEXT.get("cut-short", lines.size()));
        }
        return lines.get(index);
    }

    public static double parse(String word, int line) {
        double value = word.length() < 40 && WHOLE.matcher(word).matches()
                ? Double.parseDouble(word.replace(',', '.').replace('D', 'E').replace('d', 'E'))
                : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new InputException(
                    TEXT.get("not-a-number", line + 1, word.substring(0, Math.min(30, word.length()))));
        }
        return value;
    }

    /** Whether a line begins as numbers do. */
    public boolean isData(int index) {
        String start = lines.get(index).stripLeading();
        return WHOLE.matcher(start).lookingAt()
                && start.chars()
                                .filter(c -> Character.isLetter(c) && "EeDd".indexOf(c) < 0)
                                .count()
                        < 3;
    }

    /** The numbers from a line up to the next text, in fields of a width or, for zero, between spaces and signs. */
    public double[] numbers(int from, int to, int width) {
        DoubleStream.Builder values = DoubleStream.builder();
        int count = 0;
        for (int i = from; i < Math.min(to, lines.size()) && (lines.get(i).isEmpty() || isData(i)); i++) {
            String line = lines.get(i);
            boolean fixed = width > 0 && line.length() % width == 0;
            for (String word : fixed
                    ? IntStream.range(0, line.length() / width)
                            .mapToObj(k ->
                                    line.substring(k * width, (k + 1) * width).strip())
                            .toArray(String[]::new)
                    : BETWEEN.split(line.strip(), 0)) {
                if (fixed || !word.isEmpty()) {
                    values.add(parse(word, i));
                }
                if (++count > 4 * MOST_SAMPLES) {
                    throw tooLarge();
                }
            }
        }
        return values.build().toArray();
    }

    /** Throws unless there are as many as the header says. */
    public double[] exactly(int count, int from, int to, int width) {
        double[] values = numbers(from, to, width);
        if (values.length != count) {
            int end = IntStream.range(from, Math.min(to, lines.size()))
                    .filter(i -> !lines.get(i).isEmpty() && !isData(i))
                    .findFirst()
                    .orElse(Math.min(to, lines.size()));
            throw new InputException(
                    TEXT.get(values.length < count ? "too-few" : "too-many", count, values.length, from + 1, end));
        }
        return values;
    }

    public double[] exactly(int count, int from, int width) {
        return exactly(count, from, lines.size(), width);
    }

    public AccelerationUnit unit(Found found, int group) {
        return AccelerationUnit.find(found.text(group))
                .orElseThrow(() -> new InputException(TEXT.get(
                        "not-acceleration", found.line + 1, line(found.line).strip())));
    }

    /** One of some interleaved columns. */
    public static double[] column(double[] values, int columns, int index) {
        return IntStream.range(0, values.length / columns)
                .mapToDouble(row -> values[row * columns + index])
                .toArray();
    }

    /** The step of a column of times, which may be rounded. {@code lineOf} gives the index of each one's line. */
    public static double step(double[] times, IntUnaryOperator lineOf) {
        double step = times.length < 2 ? 0 : (times[times.length - 1] - times[0]) / (times.length - 1);
        int uneven = IntStream.range(1, times.length)
                .filter(i -> !(Math.abs(times[i] - times[i - 1] - step) < 0.35 * step))
                .findFirst()
                .orElseGet(() -> IntStream.range(1, times.length)
                        .filter(i -> Math.abs(times[i] - times[0] - i * step) > 0.35 * step)
                        .findFirst()
                        .orElse(0));
        if (uneven > 0) {
            throw new InputException(TEXT.get("uneven", lineOf.applyAsInt(uneven) + 1));
        }
        return new BigDecimal(step, new MathContext(9)).doubleValue();
    }
}
