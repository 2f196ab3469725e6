package org.cimbra.history;

import static org.cimbra.history.Texts.TEXT;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cimbra.base.Direction;
import org.cimbra.base.InputException;
import org.cimbra.base.Text;
import org.cimbra.design.ResultCache;
import org.cimbra.document.WholeFile;
import org.cimbra.motion.Accelerogram;
import org.cimbra.motion.RecordProcessing;
import org.cimbra.motion.SpectralMatching;
import org.cimbra.motion.TargetSpectrum;
import org.cimbra.motion.read.AccelerationUnit;
import org.cimbra.motion.read.RecordFile;
import org.cimbra.project.Item;

/** A record as a case uses it. {@code plain} is processed and matched, but not yet scaled. */
public record Excitation(Text name, Accelerogram plain, double scale) {
    static final double SYNTHETIC_SECONDS = 30;

    public Accelerogram scaled() {
        return plain.times(scale);
    }

    /** {@code target} throws if there is no design spectrum. */
    static Excitation read(
            Item item, Direction direction, Path folder, Supplier<TargetSpectrum> target, ResultCache cache) {
        String at = direction.key() + ".";
        BiFunction<Object, Function<TargetSpectrum, Accelerogram>, Accelerogram> fitted = (from, how) -> {
            TargetSpectrum wanted = target.get();
            List<Double> ordinates = Arrays.stream(TargetSpectrum.logarithmic(0.01, 20, 200))
                    .map(wanted.spectrum())
                    .boxed()
                    .toList();
            return cache.get(
                    List.of(from, wanted.shortest(), wanted.longest(), ordinates),
                    Accelerogram.class,
                    () -> how.apply(wanted));
        };
        double scale = item.number(at + "scale", 1);
        if (item.has(at + "synthetic") && !item.has(at + "file")) {
            int seed = item.count(at + "synthetic", 1, Integer.MAX_VALUE);
            double duration = item.number(at + "duration", SYNTHETIC_SECONDS);
            if (duration < 2 || duration > 300) {
                throw item.wrong(at + "duration", item.require(at + "duration"), TEXT.get("expected-duration"));
            }
            return new Excitation(
                    TEXT.get("synthetic", seed),
                    fitted.apply(
                            List.of(seed, duration), wanted -> SpectralMatching.synthesize(seed, duration, wanted)),
                    scale);
        }
        String name = item.text(at + "file");
        RecordFile file = within(
                item,
                () -> RecordFile.read(
                        WholeFile.resolve(folder, name),
                        new RecordFile.Given(
                                Optional.of(at + "units")
                                        .filter(item::has)
                                        .map(item::remark)
                                        .map(AccelerationUnit::named),
                                Optional.of(at + "dt").filter(item::has).map(item::number))));
        Accelerogram channel = channel(item, at + "channel", file.channels());
        Accelerogram processed = within(
                item,
                () -> new RecordProcessing(
                                item.flag(at + "baseline"),
                                item.number(at + "highPass", 0),
                                item.number(at + "lowPass", 0))
                        .apply(channel));
        if (processed.peak() == 0 || channel.isVertical()) {
            if (processed.peak() == 0) {
                throw item.invalid(TEXT.get("still", name));
            }
            item.warn("question", TEXT.get("vertical", name, channel.name()));
        }
        String shown = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                + (file.channels().size() > 1 ? " (" + channel.name() + ")" : "");
        Text label = file.synthetic() ? TEXT.get("synthetic-file", shown) : Text.of(shown);
        return item.flag(at + "match")
                ? new Excitation(
                        TEXT.get("matched", label),
                        fitted.apply(processed, wanted -> SpectralMatching.match(processed, wanted)),
                        scale)
                : new Excitation(label, processed, scale);
    }

    /** An error that names no object becomes this one's. */
    static <T> T within(Item item, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.diagnostics().isEmpty() || !e.diagnostics().get(0).place().isEmpty()
                    ? e
                    : item.error(
                            e.diagnostics().get(0).code(),
                            e.diagnostics().get(0).message());
        }
    }

    /** By its number from one, or by its name. */
    private static Accelerogram channel(Item item, String key, List<Accelerogram> channels) {
        List<String> listed = IntStream.range(0, channels.size())
                .mapToObj(i -> (i + 1) + " " + channels.get(i).name())
                .toList();
        if (!item.has(key) && channels.size() > 1) {
            item.warn("question", TEXT.get("first-channel", key, listed));
        }
        String wanted = item.has(key) ? item.remark(key).strip() : "1";
        return IntStream.range(0, channels.size())
                .filter(i -> wanted.equals(String.valueOf(i + 1)))
                .mapToObj(channels::get)
                .findFirst()
                .or(() -> channels.stream()
                        .filter(channel -> channel.name().equalsIgnoreCase(wanted))
                        .findFirst())
                .orElseThrow(() -> item.wrong(key, item.require(key), TEXT.get("expected-channel", listed)));
    }
}
