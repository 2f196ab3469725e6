package org.cimbra.etabs;

import static org.cimbra.etabs.Texts.TEXT;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cimbra.document.Json;

/** A wall, slab or deck property as one thickness with factors on it. */
record ShellProperty(
        String material,
        double thickness,
        double inPlane,
        double outOfPlane,
        double weight,
        boolean bends,
        boolean oneWay) {
    /** {@code object} may have factors of its own. */
    static ShellProperty of(Entry object, boolean wall, Source source, Materials materials) {
        Entry entry = source.named("SHELLPROP", object.text("SECTION"), object.first());
        ToDoubleFunction<String> factor = name -> entry.number(name + "MOD", 1) * object.number("PROPMOD" + name, 1);
        double[] plane = Stream.of("F11", "F22", "F12").mapToDouble(factor).toArray();
        double[] bending = Stream.of("M11", "M22", "M12").mapToDouble(factor).toArray();
        if (Arrays.stream(plane).distinct().count() > 1
                || Arrays.stream(bending).distinct().count() > 1) {
            source.omissions.approximated(entry.line(), Omissions.Effect.STIFFNESS, "shell-modifiers", entry.name());
        }
        if (factor.applyAsDouble("W") != factor.applyAsDouble("M")) {
            source.omissions.approximated(entry.line(), Omissions.Effect.MASS, "mass-modifier");
        }
        double inPlane = Math.max(1e-6, wall ? plane[1] : (plane[0] + plane[1]) / 2);
        double outOfPlane = Math.max(1e-6, (bending[0] + bending[1]) / 2);
        if (entry.word("PROPTYPE").equals("DECK")) {
            boolean filled = !entry.word("DECKTYPE").equals("UNFILLED");
            String material = materials.use(
                    entry.text(filled ? "CONCMATERIAL MATERIAL" : "DECKMATERIAL MATERIAL"), entry.first());
            double thickness =
                    entry.number(filled ? "DECKSLABDEPTH SLABDEPTH" : "DECKSHEARTHICKNESS SHEARTHICKNESS TM");
            double ribs = entry.number("DECKRIBDEPTH RIBDEPTH", 0)
                    * (entry.number("DECKRIBWIDTHTOP RIBWIDTH", 0) + entry.number("DECKRIBWIDTHBOTTOM RIBWIDTH", 0))
                    / 2
                    / Math.max(1e-9, entry.number("DECKRIBSPACING RIBSPACING", 1));
            double unit = materials.unitWeight(material, entry.first());
            double solid = (!filled ? 0 : entry.word("DECKTYPE").startsWith("SOLID") ? thickness : thickness + ribs)
                    + (unit > 0 ? entry.number("DECKUNITWEIGHT WEIGHT", 0) / unit : 0);
            return new ShellProperty(
                    material, thickness, inPlane, 1, factor.applyAsDouble("W") * solid / thickness, false, true);
        }
        String model = entry.word("MODELINGTYPE TYPE");
        if (model.matches(".*(THICK|LAYERED).*") || entry.word("PLATETYPE").equals("THICK")) {
            source.omissions.approximated(entry.line(), Omissions.Effect.STIFFNESS, "thin", entry.name());
        }
        double thickness = entry.number("SLABTHICKNESS WALLTHICKNESS TM");
        if (!(thickness > 0)) {
            throw entry.first().error(TEXT.get("bad-height"));
        }
        double weight = factor.applyAsDouble("W");
        outOfPlane *= Math.pow(entry.number("TB", thickness) / thickness, 3);
        if (entry.word("SLABTYPE").matches("RIBBED|WAFFLE")) {
            double rib = entry.number("OVERALLDEPTH") - thickness;
            double width = (entry.number("SLABRIBWIDTHTOP") + entry.number("SLABRIBWIDTHBOTTOM")) / 2;
            double first = width / entry.number("SLABRIBSPACING1 SLABRIBSPACING");
            double second = entry.word("SLABTYPE").equals("WAFFLE")
                    ? width / entry.number("SLABRIBSPACING2 SLABRIBSPACING1")
                    : 0;
            DoubleUnaryOperator inertiaRatio = share -> 1
                    + (share * Math.pow(rib, 3)
                                    + 3
                                            * share
                                            * rib
                                            * thickness
                                            * Math.pow(rib + thickness, 2)
                                            / (share * rib + thickness))
                            / Math.pow(thickness, 3);
            weight *= 1 + rib / thickness * (first + second - first * second);
            outOfPlane *= (inertiaRatio.applyAsDouble(first) + inertiaRatio.applyAsDouble(second)) / 2;
            source.omissions.approximated(entry.line(), Omissions.Effect.STIFFNESS, "ribs", entry.name());
        }
        return new ShellProperty(
                materials.use(entry.text("MATERIAL"), entry.first()),
                thickness,
                model.equals("PLATE") ? 1e-3 : inPlane,
                Math.max(1e-6, outOfPlane),
                weight,
                !model.equals("MEMBRANE"),
                entry.isYes("ONEWAYLOADDIST ONEWAY"));
    }

    Json.Obj written(boolean wall) {
        Json.Obj json = Json.Obj.EMPTY.with("thickness", thickness).with("material", material);
        for (Map.Entry<String, Double> factor : List.of(
                Map.entry("inPlane", inPlane),
                Map.entry("outOfPlane", bends ? outOfPlane : wall ? 1e-3 : 1),
                Map.entry("weight", weight))) {
            json = factor.getValue() == 1
                    ? json
                    : json.with(List.of("modifiers", factor.getKey()), Json.Num.of(Levels.rounded(factor.getValue())));
        }
        return json;
    }
}
