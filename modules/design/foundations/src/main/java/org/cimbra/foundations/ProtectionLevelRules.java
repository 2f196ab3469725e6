package org.cimbra.foundations;

import static org.cimbra.foundations.Texts.TEXT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.base.Dimension;
import org.cimbra.base.Text;
import org.cimbra.design.DesignContext;
import org.cimbra.design.ProtectionLevel;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.project.Item;
import org.cimbra.project.Registry;

/** §6.3: what the protection level asks of the foundations. */
final class ProtectionLevelRules {
    private final DesignContext context;
    private final ModuleSheets sheets;
    private final Item settings;
    private final Worksheet general;
    private final ProtectionLevel level;

    ProtectionLevelRules(DesignContext context, ModuleSheets sheets, Item settings) {
        this.context = context;
        this.sheets = sheets;
        this.settings = settings;
        general = sheets.general(settings);
        Optional<ProtectionLevel> known = context.basis().protectionLevel();
        if (known.isEmpty()) {
            general.warn("question", TEXT.get("no-level"));
        }
        level = known.orElse(ProtectionLevel.D);
    }

    /** {@code loads} holds each footing's largest column load. */
    List<TieBeam> ties(Registry<Footing> footings, Map<String, Double> loads, Value ground) {
        List<Footing> tied = footings.values().stream()
                .filter(footing ->
                        level.isAtLeast(ProtectionLevel.C) || (level == ProtectionLevel.B && footing.isOnPiles()))
                .toList();
        Basis basis = Basis.norm(Clauses.nr3(
                level.isAtLeast(ProtectionLevel.C) ? "§6.3.3.2" : level == ProtectionLevel.B ? "§6.3.2.1" : "§6.3.1"));
        boolean required = general.define("tiesRequired", basis)
                .decide(!tied.isEmpty() && footings.size() > 1)
                .flag();
        List<TieBeam> ties = new ArrayList<>();
        Set<Set<String>> seen = new HashSet<>();
        BiConsumer<Footing, Footing> add = (from, to) -> {
            Worksheet sheet = sheets.item(from.id() + "↔" + to.id(), settings);
            Value load = sheet.define("Pm", Clauses.TIE_FORCE)
                    .as("P_m", Dimension.FORCE)
                    .note(TEXT.get("heavier-end"))
                    .measured(Math.max(loads.getOrDefault(from.id(), 0.0), loads.getOrDefault(to.id(), 0.0)));
            ties.add(new TieBeam(
                    from,
                    to,
                    load,
                    sheet.define("tieForce", Clauses.TIE_FORCE)
                            .as("F_t", Dimension.FORCE)
                            .compute("Ao / 4 * Pm", ground, load)));
        };
        context.project().each(FoundationParts.TIES, item -> {
            Footing from = footings.namedBy(item, "from");
            Footing to = footings.namedBy(item, "to");
            if (from.id().equals(to.id()) || !seen.add(Set.of(from.id(), to.id()))) {
                throw item.invalid(TEXT.get("repeated-tie"));
            }
            add.accept(from, to);
        });
        if (required && ties.isEmpty()) {
            TieBeam.layout(tied.isEmpty() ? footings.values() : tied, footings.values(), context.axes())
                    .forEach(pair -> add.accept(pair.get(0), pair.get(1)));
        } else if (required) {
            List<String> untied = tied.stream()
                    .map(Footing::id)
                    .filter(id -> seen.stream().noneMatch(ends -> ends.contains(id)))
                    .limit(8)
                    .toList();
            general.require(
                    TEXT.get("check.tied"),
                    general.define("tied", basis)
                            .note(untied.isEmpty() ? Text.EMPTY : TEXT.get("loose", untied))
                            .decide(untied.isEmpty()));
        }
        return ties;
    }

    void checkStudyAndPendingClauses(List<Footing> footings) {
        if (level.isAtLeast(ProtectionLevel.C) && settings.flag("geotechnicalStudy")) {
            general.require(
                    TEXT.get("check.study"),
                    general.define("geotechnicalStudy", Clauses.STUDY)
                            .note(TEXT.get("declared"))
                            .decide(true));
        } else if (level.isAtLeast(ProtectionLevel.C)) {
            general.notChecked(TEXT.get("check.study"), Clauses.STUDY, TEXT.get("no-study"));
        }
        if (level.isAtLeast(ProtectionLevel.B) && footings.stream().anyMatch(Footing::isOnPiles)) {
            general.notChecked(TEXT.get("check.pile-rules"), Clauses.PILES, TEXT.get("pending"));
        }
        if (level.isAtLeast(ProtectionLevel.D)) {
            general.notChecked(TEXT.get("check.high-levels"), Clauses.HIGH_LEVELS, TEXT.get("pending"));
        }
    }
}
