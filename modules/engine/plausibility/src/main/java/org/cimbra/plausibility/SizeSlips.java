package org.cimbra.plausibility;

import static org.cimbra.plausibility.Texts.TEXT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cimbra.base.Dimension;
import org.cimbra.base.Text;
import org.cimbra.document.Json;
import org.cimbra.model.Material;
import org.cimbra.project.ModelParts;
import org.cimbra.project.Part;

/** Sections, thicknesses and story heights in the wrong unit. */
final class SizeSlips {
    private static final Range ANY_SIDE = Range.metres(0.002, 0.3, 12);
    private static final Range METAL_PLATE = Range.metres(0.0003, 0.008, 0.15);
    private static final Range TIMBER_PANEL = Range.metres(0.006, 0.05, 0.6);
    private static final Range WALL = Range.metres(0.05, 0.18, 2);
    private static final Range SLAB = Range.metres(0.025, 0.13, 1.5);
    private static final Range MAT = Range.metres(0.025, 0.5, 5);
    private static final Range ANY_THICKNESS = Range.metres(0.0003, 0.15, 2);
    private static final Range AREA = new Range(1e-5, 0.01, 30, Dimension.AREA);
    private static final Range GYRATION = Range.metres(0.001, 0.1, 4);

    /** A hall may be this tall, and the lowest stories may be split levels or tie beams. */
    private static final Range TALLEST_STORY = Range.metres(1.8, 3.2, 40);

    private static final Range EVERY_STORY = Range.metres(1.8, 3.2, 8.5);

    private SizeSlips() {}

    static void check(WrittenProject project, Slips slips) {
        if (!slips.building) {
            return;
        }
        project.sections.forEach(section -> section(project, section, slips));
        project.json.itemsAt("walls").forEach(wall -> thickness(project, ModelParts.WALLS, wall, WALL, slips));
        double base = WrittenProject.number(project.json, "baseElevation").orElse(0.0);
        for (Json slab : project.json.itemsAt("slabs")) {
            boolean onGround = WrittenProject.number(slab, "elevation")
                    .filter(z -> z <= base)
                    .isPresent();
            thickness(project, ModelParts.SLABS, slab, onGround ? MAT : SLAB, slips);
        }
        stories(project, base, slips);
    }

    private static void section(WrittenProject project, Json section, Slips slips) {
        Slips.Subject subject = WrittenProject.subject(ModelParts.SECTIONS, section);
        Optional<MaterialFamily> family = project.familyOf(section);
        double depth = project.positive(section, "depth", Dimension.LENGTH).orElse(0.0);
        double width = project.positive(section, "width", Dimension.LENGTH).orElse(0.0);
        for (String key : List.of("depth", "width")) {
            boolean longer = key.equals("depth") == (depth >= width);
            Range range = family.map(longer ? MaterialFamily::longSide : MaterialFamily::shortSide)
                    .orElse(ANY_SIDE);
            project.positive(section, key, Dimension.LENGTH)
                    .ifPresent(side -> slips.checkRange(subject, "section", quoted(key), side, range));
        }
        if (family.filter(MaterialFamily::isMetal).isPresent()) {
            for (String key : List.of("web", "flange")) {
                project.positive(section, key, Dimension.LENGTH)
                        .ifPresent(plate -> slips.checkRange(subject, "section", quoted(key), plate, METAL_PLATE));
            }
        }
        // A weightless general section with huge properties is a rigid link.
        Material material = project.materials.get(WrittenProject.text(section, "material"));
        if (material != null
                && material.unitWeight() > 0
                && WrittenProject.number(section, "modifiers", "weight").orElse(1.0) > 0) {
            project.positive(section, "A", Dimension.AREA).ifPresent(area -> {
                slips.checkRange(subject, "section", quoted("A"), area, AREA);
                project.positive(section, "I33", Dimension.SECOND_MOMENT)
                        .map(inertia -> Math.sqrt(inertia / area))
                        .filter(radius -> !GYRATION.holds(radius))
                        .ifPresent(radius -> slips.add(
                                "section",
                                subject,
                                Slips.outOfRange(TEXT.get("gyration"), radius, GYRATION, TEXT.get("cause.units"))));
            });
        }
    }

    private static void thickness(WrittenProject project, Part list, Json surface, Range ofConcrete, Slips slips) {
        Range range = project.familyOf(surface)
                .map(family ->
                        family.isMetal() ? METAL_PLATE : family == MaterialFamily.TIMBER ? TIMBER_PANEL : ofConcrete)
                .orElse(ANY_THICKNESS);
        project.positive(surface, "thickness", Dimension.LENGTH)
                .ifPresent(thickness -> slips.checkRange(
                        WrittenProject.subject(list, surface),
                        list.key() + ".thickness",
                        quoted("thickness"),
                        thickness,
                        range));
    }

    private static void stories(WrittenProject project, double base, Slips slips) {
        Map<Slips.Subject, Double> heights = new LinkedHashMap<>();
        double below = base;
        for (Json story : project.json.itemsAt("stories")) {
            double elevation = WrittenProject.number(story, "elevation").orElse(below);
            if (elevation > below) {
                heights.put(
                        WrittenProject.subject(ModelParts.STORIES, story),
                        project.units.toSi(elevation - below, Dimension.LENGTH));
                below = elevation;
            }
        }
        boolean allLow = heights.values().stream().allMatch(height -> height < TALLEST_STORY.low());
        boolean allTall =
                heights.size() > 1 && heights.values().stream().allMatch(height -> height > EVERY_STORY.high());
        heights.forEach((story, height) -> {
            if (allLow || allTall || height > TALLEST_STORY.high()) {
                slips.checkRange(
                        story, "story-height", TEXT.get("height"), height, allTall ? EVERY_STORY : TALLEST_STORY);
            }
        });
    }

    private static Text quoted(String key) {
        return Text.of('"' + key + '"');
    }
}
