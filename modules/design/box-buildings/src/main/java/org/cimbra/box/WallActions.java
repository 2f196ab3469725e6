package org.cimbra.box;

import static org.cimbra.box.Texts.TEXT;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.base.Dimension;
import org.cimbra.model.Material;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;

/** A wall's design actions: factored for concrete (§9.3), and working stresses for masonry (§9.4). */
final class WallActions {
    static final List<String> RATIOS = List.of("compressionRatio", "shearRatio");
    static final Basis SHEAR = Basis.assumed("NR-3:2000 §9.3 d, §9.4 e");
    static final Basis AXIAL = Basis.norm("NR-3:2000 §9.3 e, §9.4 f");
    static final Basis WORKING = Basis.assumed("NR-3:2000 §9.4 g");
    static final Basis FACTORED = Basis.assumed("NR-3:2000 §9.3 b");

    private WallActions() {}

    static void factored(Worksheet sheet, Value dead, Value live, Value vertical) {
        sheet.define("PuMax", FACTORED)
                .as("P_u,max", Dimension.FORCE)
                .compute("max(1.4 * PM, 1.2 * PM + 1.6 * PV, (1.2 + Sv) * PM + PV)", dead, live, vertical);
        sheet.define("PuMin", FACTORED)
                .as("P_u,min", Dimension.FORCE)
                .signed()
                .compute("(0.9 - Sv) * PM", vertical, dead);
    }

    static void working(Worksheet sheet, WallSection section, Value dead, Value live, Value shear, Value moment) {
        Value area = sheet.define("An", WORKING).as("A_n", Dimension.AREA).measured(section.area());
        Value lever =
                sheet.define("kern", WORKING).as("e_k", Dimension.LENGTH).measured(section.modulus() / section.area());
        Value fa = sheet.define("fa", WORKING).as("f_a", Dimension.STRESS).compute("(PM + PV) / An", dead, live, area);
        Value fb =
                sheet.define("fb", WORKING).as("f_b", Dimension.STRESS).compute("M / (An * kern)", moment, area, lever);
        Value fv = sheet.define("fv", WORKING).as("f_v", Dimension.STRESS).compute("V / An", shear, area);
        sheet.define("ft", WORKING).as("f_t", Dimension.STRESS).compute("max(0, fb - PM / An)", fb, dead, area);
        Material material = section.wall().surface().material();
        BiFunction<String, String, Optional<Value>> allowed = (key, name) -> material.strength("allowable." + key)
                .map(stress -> sheet.define(name, WORKING)
                        .as("F_" + name.charAt(1), Dimension.STRESS)
                        .entered(stress));
        Optional<Value> axial = allowed.apply("axial", "Fa");
        Optional<Value> bending = allowed.apply("bending", "Fb");
        if (axial.isPresent() && bending.isPresent()) {
            sheet.define("compressionRatio", WORKING).compute("fa / Fa + fb / Fb", fa, axial.get(), fb, bending.get());
        }
        allowed.apply("shear", "Fv")
                .ifPresent(limit -> sheet.define("shearRatio", WORKING).compute("fv / Fv", fv, limit));
        material.strength("allowable.tension")
                .ifPresent(stress ->
                        sheet.define("Ft", WORKING).as("F_t", Dimension.STRESS).entered(stress));
    }

    private static Worksheet about(Worksheet sheet, List<BoxWall> walls) {
        return ModuleSheets.about(
                sheet, "walls", walls.stream().map(wall -> wall.wall().id()));
    }

    /** One check for the worst wall of each kind of stress, and one line for each thing that is left to the engineer. */
    static void check(Worksheet general, List<BoxWall> walls) {
        List<BoxWall> masonry = walls.stream().filter(BoxWall::masonry).toList();
        Value one = general.define("ratioLimit", Basis.norm("NR-3:2000 §9.4 h")).is(1);
        for (String name : RATIOS) {
            Map<Boolean, List<BoxWall>> known = masonry.stream()
                    .collect(Collectors.partitioningBy(
                            wall -> wall.values().find(name).isPresent()));
            known.getOrDefault(true, List.of()).stream()
                    .max(Comparator.comparingDouble(wall -> wall.number(name)))
                    .ifPresent(worst -> about(general, known.getOrDefault(true, List.of()))
                            .checkAtMost(
                                    TEXT.get(
                                            "at-wall",
                                            TEXT.get("check." + name),
                                            worst.wall().id()),
                                    worst.values().find(name).orElseThrow(),
                                    one));
            known.getOrDefault(false, List.of()).stream()
                    .findFirst()
                    .ifPresent(wall -> about(general, known.getOrDefault(false, List.of()))
                            .notChecked(
                                    TEXT.get("check." + name),
                                    WORKING,
                                    TEXT.get(
                                            "no-allowable",
                                            wall.wall().surface().material().id())));
        }
        List<String> cracked = masonry.stream()
                .filter(wall -> wall.number("ft")
                        > wall.values().find("Ft").map(Value::number).orElse(0.0))
                .map(wall -> wall.wall().id())
                .toList();
        if (!cracked.isEmpty()) {
            ModuleSheets.about(general, "walls", cracked.stream())
                    .notChecked(
                            TEXT.get("check.tension"),
                            WORKING,
                            TEXT.get(
                                    "cracked",
                                    cracked.size(),
                                    cracked.stream().limit(8).toList()));
        }
        if (masonry.size() < walls.size()) {
            about(general, walls.stream().filter(wall -> !wall.masonry()).toList())
                    .notChecked(TEXT.get("check.concrete"), Basis.norm("NR-3:2000 §9.3 f"), TEXT.get("concrete"));
        }
    }
}
