package org.cimbra.history;

import static org.cimbra.history.Texts.TEXT;

import java.util.Locale;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.project.Field;
import org.cimbra.project.Part;

/** The keys of history cases and of their settings. */
public final class HistoryParts {
    public static final Part CASES = new Part(
            TEXT,
            "historyCases",
            Stream.of(
                            Stream.of(Field.text("id"), Field.choice("method", "modal direct nonlinear pushover")),
                            record("x"),
                            record("y"),
                            Stream.of(
                                    Field.notNegative("damping", Dimension.NONE),
                                    Field.notNegative("rayleigh.mass", Dimension.NONE),
                                    Field.notNegative("rayleigh.stiffness", Dimension.NONE),
                                    Field.factors("gravity").dependsOn("loadCases"),
                                    Field.flag("pDelta"),
                                    Field.choice("limitState", "yield service"),
                                    Field.choice("direction", "x y"),
                                    Field.positive("roofDrift", Dimension.NONE),
                                    Field.choice("pattern", "mode uniform")))
                    .flatMap(fields -> fields)
                    .toArray(Field[]::new));

    public static final Part SETTINGS = new Part(
            TEXT,
            "historySettings",
            Field.positive("from", Dimension.SECONDS),
            Field.positive("to", Dimension.SECONDS),
            Field.choice("floor", "each mean"),
            Field.positive("ductilityLimit", Dimension.NONE),
            Field.positive("rotationLimit", Dimension.RADIANS),
            Field.positive("collapseDrift", Dimension.NONE));

    private HistoryParts() {}

    private static Stream<Field> record(String axis) {
        return Stream.of(
                        Field.file("file"),
                        Field.number("scale", Dimension.NONE),
                        Field.flag("match"),
                        Field.positive("synthetic", Dimension.NONE),
                        Field.positive("duration", Dimension.SECONDS),
                        Field.remark("channel"),
                        Field.text("units"),
                        Field.positive("dt", Dimension.SECONDS),
                        Field.flag("baseline"),
                        Field.positive("highPass", Dimension.NONE),
                        Field.positive("lowPass", Dimension.NONE))
                .map(field -> field.named(axis + "." + field.key())
                        .labelled(TEXT.get("along", axis.toUpperCase(Locale.ROOT), TEXT.get("record." + field.key()))));
    }
}
