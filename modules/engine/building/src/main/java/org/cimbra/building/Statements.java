package org.cimbra.building;

import static org.cimbra.building.Texts.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Dimension;
import org.cimbra.base.InputException;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.project.Field;
import org.cimbra.project.Item;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Part;

/** What the engineer states of the building in place of what would be inferred. */
public record Statements(Optional<Story> base, OptionalDouble axes, Optional<Story> roof) {
    public static final Part BUILDING = new Part(
            TEXT,
            "building",
            Field.number("axes", Dimension.NONE).restricted("'minimum': -180, 'maximum': 180"),
            Field.text("roof").dependsOn("stories"));

    /** Throws {@link InputException} for one that cannot hold. */
    public static Statements read(Item project, Model model) {
        Item building = project.object(BUILDING);
        Optional<Story> base = project.json().at("seismic", "base").map(id -> base(id.typed(), model));
        Optional<Story> roof = building.has("roof")
                ? Optional.of(named(building.text("roof"), model)
                        .orElseThrow(() -> building.unknown(
                                "roof", building.text("roof"), ModelParts.STORIES.plural(), ids(model))))
                : Optional.empty();
        if (roof.isPresent()
                && base.isPresent()
                && roof.get().index() <= base.get().index()) {
            throw building.invalid(
                    TEXT.get("roof-below-base", roof.get().id(), base.get().id()));
        }
        double degrees = building.number("axes", 0);
        if (Math.abs(degrees) > 180 || (degrees != 0 && !AxesReader.canTurn(model))) {
            throw building.invalid(TEXT.get(Math.abs(degrees) > 180 ? "axes-range" : "axes-fixed"));
        }
        return new Statements(base, building.has("axes") ? OptionalDouble.of(degrees) : OptionalDouble.empty(), roof);
    }

    private static Story base(String id, Model model) {
        Story story = named(id, model)
                .orElseThrow(() -> new InputException(
                        Diagnostic.error("unknown-reference", TEXT.get("base-unknown", id, ids(model)))
                                .at("seismic", "base")));
        if (story.index() == model.stories().size() - 1) {
            throw new InputException(Diagnostic.error("invalid-input", TEXT.get("base-on-top", id))
                    .at("seismic", "base"));
        }
        return story;
    }

    private static Optional<Story> named(String id, Model model) {
        return model.stories().stream().filter(story -> story.id().equals(id)).findFirst();
    }

    private static List<String> ids(Model model) {
        return model.stories().stream().map(Story::id).toList();
    }
}
