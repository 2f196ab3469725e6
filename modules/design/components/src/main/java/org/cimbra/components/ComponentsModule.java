package org.cimbra.components;

import static org.cimbra.components.Texts.TEXT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;
import org.cimbra.design.DesignContext;
import org.cimbra.design.DesignModule;
import org.cimbra.document.Json;
import org.cimbra.model.Story;
import org.cimbra.norm.Basis;
import org.cimbra.project.Field;
import org.cimbra.project.Item;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Registry;
import org.cimbra.solver.Cancellation;
import org.openide.util.lookup.ServiceProvider;

/** Sizes the project's components by the method of its norm, and by the others on request. */
@ServiceProvider(service = DesignModule.class, position = 300)
public final class ComponentsModule implements DesignModule {
    private static final int MOST = 100_000;

    @Override
    public List<Field> keys() {
        return List.of(
                Field.list(ComponentParts.KEY, ComponentParts::declared),
                Field.object(
                        ComponentParts.SETTINGS, () -> ComponentParts.settings(ComponentMethods.of(Json.Obj.EMPTY))));
    }

    @Override
    public boolean appliesTo(Json.Obj project) {
        return project.at(ComponentParts.KEY)
                .filter(list -> !list.equals(new Json.Arr(List.of())))
                .isPresent();
    }

    @Override
    public boolean worksWithoutStructure() {
        return true;
    }

    @Override
    public Design design(DesignContext context) {
        Item project = context.project();
        ComponentMethods methods = ComponentMethods.of(project.json());
        Item settings = project.object(ComponentParts.settings(methods));
        settings.flag("alongside");
        if (settings.has("method")) {
            settings.choice("method");
        }
        if (project.list(ComponentParts.KEY).size() > MOST) {
            throw project.error("too-large", TEXT.get("too-many", MOST));
        }
        ModuleSheets own = context.sheets(ComponentParts.KEY, List.of(TEXT), List.of(), context.findings());
        boolean hasSite = context.analysis().assessment().isPresent()
                && !context.model().stories().isEmpty();
        if (!hasSite || methods.governing().isEmpty()) {
            Text reason = TEXT.get(hasSite ? "no-method" : "no-site");
            project.warn("not-supported", reason);
            own.general(settings).notChecked(TEXT.get("parts.components"), Basis.assumed(""), reason);
            return new ComponentDesign(List.of(), List.of(), own.trace());
        }
        if (!context.model().hasStructure()) {
            own.general(settings).notChecked(TEXT.get("check.building"), Basis.assumed(""), TEXT.get("no-structure"));
        }
        List<MethodRun> runs = methods.used().stream()
                .map(method -> new MethodRun(context, methods, method, settings))
                .toList();
        Map<String, Story> stories =
                context.model().stories().stream().collect(Collectors.toMap(Story::id, story -> story));
        Registry<ScheduledComponent> listed = new Registry<>(ComponentParts.read(project.json(), methods));
        listed.readFrom(project, item -> {
            Cancellation.check();
            ScheduledComponent component = new ScheduledComponent(
                    item.text("id"), item.remark("name"), story(item, stories), item.number("weight"));
            runs.forEach(run -> run.size(item, component));
            return component;
        });
        List<String> withoutStory = listed.values().stream()
                .filter(component -> component.story().isEmpty())
                .map(ScheduledComponent::id)
                .toList();
        if (!withoutStory.isEmpty()) {
            context.findings()
                    .accept(Diagnostic.warning(
                                    "question",
                                    TEXT.get(
                                            "no-story",
                                            withoutStory.size(),
                                            withoutStory.stream().limit(8).toList()))
                            .at(ComponentParts.KEY, withoutStory.get(0)));
        }
        return new ComponentDesign(
                listed.values(), runs.stream().map(MethodRun::finish).toList(), own.trace());
    }

    private static Optional<Story> story(Item item, Map<String, Story> stories) {
        return item.has("story")
                ? Optional.of(Optional.ofNullable(stories.get(item.text("story")))
                        .orElseThrow(() -> item.unknown(
                                "story", item.text("story"), ModelParts.STORIES.plural(), stories.keySet())))
                : Optional.empty();
    }
}
