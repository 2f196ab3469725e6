package org.cimbra.foundations;

import static org.cimbra.foundations.Texts.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cimbra.analysis.trace.ItemValues;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.Dimension;
import org.cimbra.base.Text;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Definition;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.project.Item;

/** Holds each footing against the soil's or the piles' capacities, and makes one check of the worst for each. */
final class BearingChecks {
    private final ModuleSheets sheets;
    private final Item settings;
    private final Worksheet general;
    private final Map<String, Optional<Value>> limits = new HashMap<>();
    final List<BearingResult> bearings = new ArrayList<>();

    BearingChecks(ModuleSheets sheets, Item settings) {
        this.sheets = sheets;
        this.settings = settings;
        general = sheets.general(settings);
    }

    /** An incidental capacity that is not given is the service one, which it may only exceed. */
    private Optional<Value> limit(boolean piles, SoilCapacity capacity) {
        String group = piles ? "piles." : "soil.";
        boolean borrowed = capacity == SoilCapacity.INCIDENTAL && !settings.has(group + capacity.key());
        String key = group + (borrowed ? SoilCapacity.SERVICE : capacity).key();
        return limits.computeIfAbsent(
                group + capacity,
                id -> Optional.of(key)
                        .filter(settings::has)
                        .map(given -> general.under(capacity.key())
                                .define(piles ? "pileCapacity" : "soilCapacity", capacity.basis())
                                .as(piles ? "Q_a" : "q_a", piles ? Dimension.FORCE : Dimension.STRESS)
                                .note(borrowed ? TEXT.get("no-increase") : Text.EMPTY)
                                .entered(settings.number(given))));
    }

    void add(Footing footing, Worksheet own, List<FootingLoad> all) {
        for (SoilCapacity capacity : SoilCapacity.values()) {
            List<FootingLoad> loads = all.stream()
                    .filter(load -> load.combination().capacity() == capacity)
                    .toList();
            if (loads.isEmpty()) {
                continue;
            }
            Worksheet sheet = own.under(capacity.key());
            int before = sheets.trace().ofItem(footing.id()).own().size();
            FootingLoad worst = worst(footing, loads);
            Value load = sheet.define("load", capacity.basis())
                    .as("N", Dimension.FORCE)
                    .signed()
                    .note(TEXT.get("under", worst.combination().combination().id()))
                    .measured(worst.load());
            Optional<Value> demand = footing.isOnPiles()
                    ? Optional.of(piles(sheet, footing, worst, load, loads))
                    : pressure(sheet, footing, worst, load);
            List<TracedValue> values = sheets.trace().ofItem(footing.id()).own();
            bearings.add(new BearingResult(
                    footing,
                    capacity,
                    worst.combination().combination().id(),
                    demand.map(TracedValue.class::cast),
                    limit(footing.isOnPiles(), capacity),
                    new ItemValues(List.copyOf(values.subList(before, values.size())))));
        }
    }

    private static FootingLoad worst(Footing footing, List<FootingLoad> loads) {
        double[] demands = loads.stream()
                .mapToDouble(load -> footing.isOnPiles()
                        ? load.load() / footing.piles().size() + load.pileLoadFromMoments(footing)
                        : load.contact(footing)
                                .map(contact -> contact.peak() * load.load())
                                .orElse(Double.POSITIVE_INFINITY))
                .toArray();
        return loads.get(IntStream.range(0, demands.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> demands[i]))
                .orElseThrow());
    }

    private static Optional<Value> pressure(Worksheet sheet, Footing footing, FootingLoad worst, Value load) {
        if (worst.load() > 0) {
            Value ex = sheet.define("ex", Clauses.PRESSURE)
                    .as("e_x", Dimension.LENGTH)
                    .measured(worst.momentX() / worst.load());
            Value ey = sheet.define("ey", Clauses.PRESSURE)
                    .as("e_y", Dimension.LENGTH)
                    .measured(worst.momentY() / worst.load());
            Optional<SoilPressure> contact = load.number() > 0
                    ? SoilPressure.of(ex.number() / footing.sizeX(), ey.number() / footing.sizeY())
                    : Optional.empty();
            if (contact.isPresent()) {
                sheet.define("contact", Clauses.PRESSURE)
                        .as("A_c/A", Dimension.NONE)
                        .measured(contact.get().contactRatio());
                Value bx = sheet.define("Bx", Clauses.PRESSURE)
                        .as("B_x", Dimension.LENGTH)
                        .entered(footing.sizeX());
                Value by = sheet.define("By", Clauses.PRESSURE)
                        .as("B_y", Dimension.LENGTH)
                        .entered(footing.sizeY());
                Definition factor = sheet.define("peakFactor", Clauses.PRESSURE).as("k", Dimension.NONE);
                Value peak = contact.get().contactRatio() == 1
                        ? factor.compute("1 + 6 * ex / Bx + 6 * ey / By", ex, bx, ey, by)
                        : factor.note(TEXT.get("partial-contact"))
                                .measured(contact.get().peak());
                return Optional.of(sheet.define("pressure", Clauses.PRESSURE)
                        .as("q_max", Dimension.STRESS)
                        .compute("peakFactor * load / (Bx * By)", peak, load, bx, by));
            }
        }
        return Optional.empty();
    }

    private static Value piles(
            Worksheet sheet, Footing footing, FootingLoad worst, Value load, List<FootingLoad> loads) {
        sheet.define("pileTension", Clauses.PRESSURE)
                .as("T_max", Dimension.FORCE)
                .measured(Math.max(
                        0,
                        loads.stream()
                                .mapToDouble(each -> each.pileLoadFromMoments(footing)
                                        - each.load() / footing.piles().size())
                                .max()
                                .orElseThrow()));
        return sheet.define("pileLoad", Clauses.PRESSURE)
                .as("Q_max", Dimension.FORCE)
                .signed()
                .compute(
                        "load / n + swing",
                        load,
                        sheet.define("n", Clauses.PRESSURE)
                                .entered(footing.piles().size()),
                        sheet.define("swing", Clauses.PRESSURE)
                                .as("Q_M", Dimension.FORCE)
                                .measured(worst.pileLoadFromMoments(footing)));
    }

    void check() {
        for (boolean piles : List.of(false, true)) {
            List<BearingResult> ofKind = bearings.stream()
                    .filter(bearing -> bearing.footing().isOnPiles() == piles)
                    .toList();
            for (SoilCapacity capacity : ofKind.isEmpty() ? List.<SoilCapacity>of() : List.of(SoilCapacity.values())) {
                check(
                        ofKind.stream()
                                .filter(bearing -> bearing.capacity() == capacity)
                                .toList(),
                        capacity,
                        piles);
            }
            if (piles && !ofKind.isEmpty()) {
                checkPiles(ofKind);
            }
        }
    }

    private void check(List<BearingResult> checked, SoilCapacity capacity, boolean piles) {
        Worksheet sheet = ModuleSheets.about(
                general,
                checked.stream().flatMap(bearing -> bearing.footing().objects()).toList());
        Text subject = TEXT.get(piles ? "check.piles" : "check.soil", capacity.label());
        if (checked.isEmpty() && capacity != SoilCapacity.INCIDENTAL) {
            general.notChecked(subject, capacity.basis(), TEXT.get("no-combination"));
        }
        List<String> unstable = checked.stream()
                .filter(bearing -> bearing.demand().isEmpty())
                .map(bearing -> bearing.footing().id())
                .toList();
        if (!unstable.isEmpty()) {
            sheet.require(
                    TEXT.get("check.stable", capacity.label()),
                    general.under(capacity.key())
                            .define("stable", capacity.basis())
                            .note(TEXT.get(
                                    "overturns",
                                    unstable.size(),
                                    unstable.stream().limit(8).toList()))
                            .decide(false));
        }
        checked.stream()
                .filter(bearing -> bearing.demand().isPresent())
                .max(Comparator.comparingDouble(
                        bearing -> bearing.demand().orElseThrow().number()))
                .ifPresent(worst -> {
                    Text named = TEXT.get("at-footing", subject, worst.footing().id());
                    Value demand = worst.demand().orElseThrow();
                    worst.limit()
                            .ifPresentOrElse(
                                    limit -> sheet.checkAtMost(named, demand, limit),
                                    () -> sheet.notChecked(named, capacity.basis(), TEXT.get("no-capacity", demand)));
                });
    }

    private void checkPiles(List<BearingResult> caps) {
        Function<BearingResult, TracedValue> tension =
                bearing -> bearing.values().find("pileTension").orElseThrow();
        BearingResult worst = Collections.max(
                caps,
                Comparator.comparingDouble(bearing -> tension.apply(bearing).number()));
        Text subject = TEXT.get(
                "at-footing", TEXT.get("check.tension"), worst.footing().id());
        Basis basis = worst.capacity().basis();
        if (settings.has("piles.tension")) {
            general.checkAtMost(
                    subject,
                    tension.apply(worst),
                    general.define("tensionCapacity", basis)
                            .as("T_a", Dimension.FORCE)
                            .entered(settings.number("piles.tension")));
        } else if (tension.apply(worst).number() > 0) {
            general.notChecked(subject, basis, TEXT.get("no-capacity", tension.apply(worst)));
        }
        List<String> inLine = caps.stream()
                .map(BearingResult::footing)
                .distinct()
                .filter(cap -> cap.piles().get(0).x() == 0 || cap.piles().get(0).y() == 0)
                .map(Footing::id)
                .limit(8)
                .toList();
        if (!inLine.isEmpty()) {
            general.notChecked(TEXT.get("check.in-line"), Clauses.PRESSURE, TEXT.get("in-line", inLine));
        }
    }
}
