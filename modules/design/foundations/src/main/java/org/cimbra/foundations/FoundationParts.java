package org.cimbra.foundations;

import static org.cimbra.foundations.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cimbra.base.Dimension;
import org.cimbra.document.Json;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.project.Field;
import org.cimbra.project.Ids;
import org.cimbra.project.Part;

/** The keys under {@code foundations}. */
public final class FoundationParts {
    public static final Part FOOTINGS = new Part(
            TEXT,
            "foundations.footings",
            Field.text("id"),
            Field.text("joint").dependsOn("joints"),
            Field.positive("sizeX", Dimension.LENGTH),
            Field.positive("sizeY", Dimension.LENGTH),
            Field.positive("thickness", Dimension.LENGTH),
            Field.notNegative("fill", Dimension.LENGTH),
            Field.number("x", Dimension.LENGTH),
            Field.number("y", Dimension.LENGTH),
            Field.number("angle", Dimension.DEGREES),
            Field.positive("piles.countX", Dimension.NONE),
            Field.positive("piles.countY", Dimension.NONE),
            Field.positive("piles.spacing", Dimension.LENGTH));
    public static final Part TIES = new Part(
            TEXT,
            "foundations.ties",
            Field.text("from").dependsOn(FOOTINGS.key()),
            Field.text("to").dependsOn(FOOTINGS.key()));
    public static final Part COMBINATIONS = new Part(
            TEXT,
            "foundations.combinations",
            Field.text("id"),
            Field.choice("capacity", "service incidental seismic"),
            Field.factors("factors").dependsOn("loadCases", "spectrumCases"));
    public static final Part RETAINING_WALLS = new Part(
            TEXT,
            "foundations.retainingWalls",
            Field.text("id"),
            Field.positive("height", Dimension.LENGTH),
            Field.notNegative("distance", Dimension.LENGTH),
            Field.flag("endangers"),
            Field.positive("unitWeight", Dimension.UNIT_WEIGHT),
            Field.positive("friction", Dimension.DEGREES),
            Field.notNegative("wallFriction", Dimension.DEGREES),
            Field.number("slope", Dimension.DEGREES),
            Field.number("batter", Dimension.DEGREES),
            Field.notNegative("kh", Dimension.NONE),
            Field.number("kv", Dimension.NONE));
    public static final Part SETTINGS = new Part(
            TEXT,
            "foundations",
            Field.positive("soil.service", Dimension.STRESS),
            Field.positive("soil.incidental", Dimension.STRESS),
            Field.positive("soil.seismic", Dimension.STRESS),
            Field.notNegative("fillWeight", Dimension.UNIT_WEIGHT),
            Field.notNegative("concreteWeight", Dimension.UNIT_WEIGHT),
            Field.positive("piles.service", Dimension.FORCE),
            Field.positive("piles.incidental", Dimension.FORCE),
            Field.positive("piles.seismic", Dimension.FORCE),
            Field.notNegative("piles.tension", Dimension.FORCE),
            Field.flag("geotechnicalStudy"),
            Field.list("footings", () -> FOOTINGS),
            Field.list("ties", () -> TIES),
            Field.list("combinations", () -> COMBINATIONS),
            Field.list("retainingWalls", () -> RETAINING_WALLS));

    private FoundationParts() {}

    /** The project with a footing added under each support that has none, all of one size in the project's units. */
    public static Json.Obj withFootingsAtSupports(
            Json.Obj project, Model model, Set<Joint> carried, double side, double thickness) {
        List<Json> footings = new ArrayList<>(project.itemsAt("foundations", "footings"));
        Supplier<String> ids = Ids.unused("Z", footings);
        Set<String> written = project.itemsAt("joints").stream()
                .flatMap(joint -> joint.textAt("id").stream())
                .collect(Collectors.toSet());

        for (Joint joint : model.joints()) {
            if (Footing.isVerticalSupport(joint) && !carried.contains(joint) && written.contains(joint.id())) {
                footings.add(Json.Obj.EMPTY
                        .with("id", ids.get())
                        .with("joint", joint.id())
                        .with("sizeX", side)
                        .with("sizeY", side)
                        .with("thickness", thickness));
            }
        }
        return project.with(Json.path(FOOTINGS.key()), new Json.Arr(footings));
    }
}
