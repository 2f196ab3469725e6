package org.cimbra.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cimbra.analysis.Analysis;
import org.cimbra.model.Story;
import org.cimbra.opensees.OpenSeesExport;

/** OpenSees where {@code OPENSEES} names it, and otherwise SciPy. Both print what the exported scripts print. */
final class Peer {
    /** Its linear solvers with their numberings. Which is the fastest depends on the model and on how it was built. */
    private static final List<List<String>> SOLVERS = List.of(
            List.of("ProfileSPD", "Plain"),
            List.of("UmfPack", "RCM"),
            List.of("BandSPD", "RCM"),
            List.of("ProfileSPD", "RCM"),
            List.of("SparseSYM", "Plain"),
            List.of("Mumps", "Plain"));

    private static final Optional<String> OPENSEES = Optional.ofNullable(System.getenv("OPENSEES"));

    /** {@code difference} is the largest from Cimbra's periods and roof displacements, as a share. */
    record Outcome(String name, Timed timed, double difference) {}

    private Peer() {}

    /** Empty for hinges without OpenSees. Each solver has {@code patience} seconds, or the best time so far. */
    static Optional<Outcome> run(Analysis analysis, Path project, Path root, double patience)
            throws IOException, InterruptedException {
        Path output = project.resolveSibling("peer.txt");
        boolean hinged = analysis.model().orElseThrow().members().stream()
                .anyMatch(member -> !member.yielding().isEmpty());
        if (OPENSEES.isEmpty()) {
            if (hinged) {
                return Optional.empty();
            }
            Timed timed = Timed.run(
                    List.of(
                            System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"),
                            root.resolve("application/src/test/python/baseline.py")
                                    .toString(),
                            project.toString()),
                    Map.of(),
                    output,
                    patience);
            return Optional.of(outcome("SciPy", timed, analysis)
                    .orElseThrow(
                            () -> new IllegalStateException("The baseline needs python3-scipy. It printed " + output)));
        }
        Path script = project.resolveSibling("peer.tcl");
        new OpenSeesExport.Tcl().save(analysis, script, note -> {});
        Optional<Outcome> best = Optional.empty();
        // The nodes of hinges make a band or a profile so wide that those solvers would take hours.
        for (List<String> solver : SOLVERS.stream()
                .filter(each -> !hinged || !each.get(0).endsWith("SPD"))
                .toList()) {
            Timed timed = Timed.run(
                    List.of(OPENSEES.get(), script.toString(), solver.get(0), solver.get(1)),
                    Map.of("OPENBLAS_NUM_THREADS", "1"),
                    output,
                    best.map(known -> known.timed.seconds()).orElse(patience));
            Optional<Outcome> outcome = outcome("OpenSees " + String.join(" ", solver), timed, analysis);
            best = outcome.isPresent() ? outcome : best;
        }
        return Optional.of(
                best.orElseThrow(() -> new IllegalStateException("No solver of OpenSees finished " + script)));
    }

    private static Optional<Outcome> outcome(String name, Timed timed, Analysis analysis) throws IOException {
        List<String> lines = Files.readAllLines(timed.output(), StandardCharsets.ISO_8859_1);
        if (!timed.finished() || !lines.contains("done")) {
            return Optional.empty();
        }
        Story roof = analysis.stories().get(analysis.stories().size() - 1).story();
        List<Double> differences = new ArrayList<>();
        for (String[] words : lines.stream().map(line -> line.split(" ", -1)).toList()) {
            if (words[0].equals("period")) {
                differences.add(Math.abs(Double.parseDouble(words[2])
                                / analysis.modes()
                                        .get(Integer.parseInt(words[1]) - 1)
                                        .period()
                        - 1));
            } else if (words[0].matches("static|history") && words[2].equals(roof.id())) {
                double[] own =
                        analysis.findCase(words[1]).orElseThrow().result().story(roof);
                differences.add(Math.hypot(Double.parseDouble(words[3]) - own[0], Double.parseDouble(words[4]) - own[1])
                        / Math.hypot(own[0], own[1]));
            }
        }
        return Optional.of(new Outcome(name, timed, Collections.max(differences)));
    }
}
