package org.cimbra.history;

import static org.cimbra.history.Texts.TEXT;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Direction;
import org.cimbra.base.InputException;
import org.cimbra.base.LoadType;
import org.cimbra.design.DesignModule;
import org.cimbra.design.ResultCache;
import org.cimbra.document.Json;
import org.cimbra.model.LoadCase;
import org.cimbra.motion.Accelerogram;
import org.cimbra.motion.SpectralMatching;
import org.cimbra.motion.TargetSpectrum;
import org.cimbra.motion.read.RecordFile;
import org.cimbra.pipeline.Analyser;
import org.cimbra.project.Findings;
import org.cimbra.project.Ids;
import org.cimbra.project.Item;
import org.cimbra.project.LinkedFiles;
import org.cimbra.solver.Parallel;

/** Puts records into a project: chosen from a folder or synthesized, and scaled to its design spectrum. */
public final class Suites {
    private static final int MOST_FILES = 2000;
    private static final double MOST_SCALE = 6;

    /** A channel that could be used. {@code keys} name it as a case does. */
    private record Candidate(Json.Obj keys, Accelerogram record, double misfit, int penalty) {}

    private final Json.Obj project;
    private final Path folder;
    private final Analysis analysis;
    private final RecordCriteria criteria;
    private final TargetSpectrum target;

    /** Throws {@link InputException} unless the project, without its histories, has modes and a design spectrum. */
    public Suites(Json.Obj project, Path folder, Analyser analyser) {
        this.project = project;
        this.folder = folder;
        analysis = analyser.analyse(
                DesignModule.without(project)
                        .with(HistoryParts.SETTINGS.key(), project.objectAt(List.of(HistoryParts.SETTINGS.key()))),
                List.of(),
                step -> {});
        criteria = RecordCriteria.of(analysis.usable(), new Findings());
        target = criteria.target(false).orElseThrow(() -> new InputException(TEXT.get("suite.no-spectrum")));
    }

    public Accelerogram synthetic(int seed) {
        return SpectralMatching.synthesize(seed, duration(), target);
    }

    private double duration() {
        return Math.min(300, Math.max(Excitation.SYNTHETIC_SECONDS, Math.ceil(2 * criteria.leastDuration())));
    }

    public Json.Obj synthetic(int count, int firstSeed, String method) {
        return withCases(
                IntStream.range(0, count)
                        .mapToObj(i ->
                                Json.Obj.EMPTY.with("synthetic", firstSeed + i).with("duration", duration()))
                        .toList(),
                method);
    }

    /**
     * The different horizontal records whose spectra are most like the target. Those that are too short, or need too much
     * scaling, come last. A file that cannot be read gets a note.
     */
    public Json.Obj fromFolder(
            Path records, RecordFile.Given given, int count, boolean match, String method, Consumer<Diagnostic> notes) {
        File[] files = Objects.requireNonNullElse(records.toFile().listFiles(File::isFile), new File[0]);
        if (files.length == 0 || files.length > MOST_FILES) {
            throw new InputException(TEXT.get("suite.bad-folder", records.toString(), MOST_FILES));
        }
        Map<File, Diagnostic> skipped = new ConcurrentSkipListMap<>();
        List<Candidate> ranked = Parallel.map(Stream.of(files).sorted().toList(), file -> {
                    try {
                        return candidates(file.toPath(), given);
                    } catch (InputException e) {
                        skipped.put(
                                file,
                                Diagnostic.warning(
                                        "skipped-record", e.diagnostics().get(0).message()));
                        return List.<Candidate>of();
                    }
                })
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(Candidate::penalty).thenComparingDouble(Candidate::misfit))
                .toList();
        skipped.values().stream().limit(25).forEach(notes);
        List<Candidate> chosen = new ArrayList<>();
        for (Candidate candidate : ranked) {
            if (chosen.size() < count
                    && chosen.stream().allMatch(known -> TargetSpectrum.areDifferent(known.record, candidate.record))) {
                chosen.add(candidate);
                notes.accept(Diagnostic.info(
                        "chosen-record",
                        TEXT.get(
                                "suite.chosen",
                                candidate.keys.textAt("file").orElseThrow(),
                                candidate.misfit,
                                target.fit(candidate.record),
                                candidate.record.strongDuration())));
            }
        }
        if (chosen.size() < count) {
            throw new InputException(Stream.concat(
                            Stream.of(
                                    Diagnostic.error("invalid-input", TEXT.get("suite.too-few", chosen.size(), count))),
                            skipped.values().stream().limit(5))
                    .toList());
        }
        return withCases(
                chosen.stream()
                        .map(candidate -> match ? candidate.keys.with("match", new Json.Bool(true)) : candidate.keys)
                        .toList(),
                method);
    }

    /** What the engineer gave applies only to the files that do not say it themselves. */
    private List<Candidate> candidates(Path path, RecordFile.Given given) {
        RecordFile.Given used = RecordFile.Given.NOTHING;
        Optional<RecordFile> file = Optional.empty();
        for (Iterator<RecordFile.Given> tries = List.of(
                                used,
                                new RecordFile.Given(given.unit(), Optional.empty()),
                                new RecordFile.Given(Optional.empty(), given.step()),
                                given)
                        .iterator();
                file.isEmpty(); ) {
            used = tries.next();
            try {
                file = Optional.of(RecordFile.read(path, used));
            } catch (InputException e) {
                if (!tries.hasNext()
                        || (used.equals(RecordFile.Given.NOTHING)
                                && !e.diagnostics().get(0).code().equals(RecordFile.NEEDS_MORE))) {
                    throw e;
                }
            }
        }
        Json.Obj keys = keys(path, folder, used);
        List<Accelerogram> channels = file.get().channels();
        return IntStream.range(0, channels.size())
                .filter(i -> !channels.get(i).isVertical() && channels.get(i).peak() > 0)
                .mapToObj(i -> {
                    Accelerogram record = channels.get(i);
                    return new Candidate(
                            channels.size() > 1 ? keys.with("channel", i + 1) : keys,
                            record,
                            target.misfit(record),
                            (record.strongDuration() < criteria.leastDuration() ? 2 : 0)
                                    + (target.fit(record) > MOST_SCALE ? 1 : 0));
                })
                .toList();
    }

    /** How a case in a project in a folder names a file. */
    public static Json.Obj keys(Path file, Path folder, RecordFile.Given given) {
        Json.Obj keys = Json.Obj.EMPTY.with("file", LinkedFiles.name(file, folder));
        keys = given.unit().isPresent() ? keys.with("units", given.unit().get().symbol) : keys;
        return given.step().isPresent() ? keys.with("dt", given.step().get().doubleValue()) : keys;
    }

    /** Each case shakes along X with one record and along Y with the next. A post-elastic one starts under dead load and a quarter of the live. */
    private Json.Obj withCases(List<Json.Obj> records, String method) {
        Supplier<String> ids = Ids.unused(
                "H",
                Stream.of("historyCases", "loadCases", "spectrumCases")
                        .flatMap(list -> project.itemsAt(list).stream())
                        .toList());
        Json.Obj gravity = Json.Obj.EMPTY;
        for (LoadCase loads :
                method.equals("nonlinear") ? analysis.model().orElseThrow().loadCases() : List.<LoadCase>of()) {
            gravity = loads.type() == LoadType.DEAD || loads.type() == LoadType.LIVE
                    ? gravity.with(loads.id(), loads.type() == LoadType.DEAD ? 1 : 0.25)
                    : gravity;
        }
        List<Json> cases = new ArrayList<>();
        for (int i = 0; i < records.size(); i++) {
            Json.Obj added = Json.Obj.EMPTY.with("id", ids.get()).with("method", method);
            for (Direction direction : Direction.values()) {
                added = analysis.modes().stream()
                                .anyMatch(mode -> mode.along(direction).massRatio() > 0.01)
                        ? added.with(
                                direction.key(), records.get((i + (direction == Direction.X ? 0 : 1)) % records.size()))
                        : added;
            }
            cases.add(gravity.members().isEmpty() ? added : added.with("gravity", gravity));
        }
        return scaled(project.adding(List.of(HistoryParts.CASES.key()), cases));
    }

    public Json.Obj scaled() {
        return scaled(project);
    }

    /** With the least scales that meet §4.5, for each direction and limit state. Signs are kept. */
    private Json.Obj scaled(Json.Obj source) {
        Findings findings = new Findings();
        List<Item> items = new ArrayList<>();
        Item.project(source, analysis.units(), findings).each(HistoryParts.CASES, items::add);
        if (findings.hasErrors()) {
            throw new InputException(findings.list());
        }
        Json.Obj scaled = source;
        ResultCache cache = new ResultCache();
        for (boolean service : List.of(false, true)) {
            for (Direction direction : Direction.values()) {
                List<Integer> suite = IntStream.range(0, items.size())
                        .filter(i -> items.get(i).has(direction.key())
                                && items.get(i).chooses("limitState", "service") == service)
                        .boxed()
                        .toList();
                Supplier<TargetSpectrum> wanted = () ->
                        criteria.target(service).orElseThrow(() -> new InputException(TEXT.get("suite.no-spectrum")));
                List<Excitation> records = suite.stream()
                        .map(i -> Excitation.read(items.get(i), direction, folder, wanted, cache))
                        .toList();
                List<Double> scales = suite.isEmpty()
                        ? List.of()
                        : wanted.get()
                                .scales(records.stream().map(Excitation::plain).toList(), criteria.each());
                for (int k = 0; k < suite.size(); k++) {
                    scaled = scaled.with(
                            List.of(HistoryParts.CASES.key(), suite.get(k).toString(), direction.key(), "scale"),
                            Json.Num.of(
                                    Math.copySign(scales.get(k), records.get(k).scale())));
                }
            }
        }
        return scaled;
    }
}
