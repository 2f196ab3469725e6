package org.cimbra.mesh;

import static org.cimbra.mesh.Texts.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.InputException;
import org.cimbra.base.Units;
import org.cimbra.model.Joint;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Masses;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;

/**
 * The given masses and the gravity loads that count as mass, lumped at nodes. A slab on a rigid story keeps its own
 * centre and inertia instead. The mass of a wall goes to the floors above and below it.
 */
public final class MeshMasses {
    /** By node. */
    public final double[] horizontal;

    public final double[] vertical;
    public final List<Masses.OnStory> onStories;

    /** Those of {@link #onStories} that are a slab's. */
    public final Map<Slab, Masses.OnStory> ofSlabs = new LinkedHashMap<>();

    private final Mesh mesh;

    public MeshMasses(Mesh mesh, Consumer<Diagnostic> notes) {
        this.mesh = mesh;
        Model model = mesh.model;
        Masses masses = model.masses();
        onStories = new ArrayList<>(masses.onStories());
        LoadCase listed = LoadCase.sum("", model.loadCases(), masses.source());
        LoadCase source = new LoadCase(
                "",
                listed.type(),
                listed.selfWeight() + (masses.options().contains(Masses.Option.SELF_WEIGHT) ? 1 : 0),
                false,
                List.of(),
                listed.jointLoads(),
                listed.memberLoads(),
                listed.slabLoads());
        double[] pressures = source.pressures(model.slabs());
        for (Slab slab : model.slabs()) {
            double density = pressures[slab.index()] / Units.GRAVITY;
            if (density < 0) {
                throw negative(List.of("slabs", slab.id()));
            }
            model.storyAt(slab.elevation())
                    .filter(story -> story.hasDiaphragms()
                            && (!masses.options().contains(Masses.Option.SLABS_AT_JOINTS) || mesh.nodes.isEmpty()))
                    .ifPresent(story -> {
                        Vector3 centre = slab.outline().centroid();
                        onStories.add(new Masses.OnStory(
                                story,
                                density * slab.outline().area(),
                                centre.x(),
                                centre.y(),
                                density * slab.outline().polarMoment()));
                        ofSlabs.put(slab, onStories.get(onStories.size() - 1));
                        pressures[slab.index()] = 0;
                    });
        }
        horizontal = Arrays.stream(new MeshLoads(mesh, source, pressures).weights())
                .map(weight -> weight / Units.GRAVITY)
                .toArray();
        masses.onJoints().forEach(given -> horizontal[given.joint().index()] += given.mass());
        double roundOff = 1e-12 * Arrays.stream(horizontal).map(Math::abs).sum();
        for (Joint node : mesh.nodes) {
            if (horizontal[node.index()] < -roundOff && !mesh.isGenerated(node)) {
                throw negative(mesh.placeOf(node));
            }
            horizontal[node.index()] = Math.max(0, horizontal[node.index()]);
        }
        moveToLevels(masses.options().contains(Masses.Option.AT_STORIES));
        vertical = new double[horizontal.length];
        if (!masses.options().contains(Masses.Option.LATERAL_ONLY)) {
            System.arraycopy(horizontal, 0, vertical, 0, model.joints().size());
        }
        boolean weighs =
                model.members().stream().anyMatch(member -> member.section().weightPerLength() > 0)
                        || model.walls().stream().anyMatch(wall -> wall.weight() > 0)
                        || model.slabs().stream().anyMatch(slab -> slab.weightPerArea() > 0);
        if (masses.source().isEmpty() && source.selfWeight() == 0 && !masses.isUnstated() && weighs) {
            notes.accept(Diagnostic.info("self-weight-not-mass", TEXT.get("self-weight-not-mass")));
        }
    }

    private static InputException negative(List<String> place) {
        return new InputException(new Diagnostic(
                Diagnostic.Severity.ERROR, "invalid-input", TEXT.get("negative-mass", place.get(1)), place));
    }

    /** A node of the mesh shares its mass between two levels by the lever rule; a joint gives it to the nearer. */
    private void moveToLevels(boolean jointsToo) {
        if (mesh.cells.isEmpty() && !jointsToo) {
            return;
        }
        Model model = mesh.model;
        NavigableMap<Double, List<Joint>> levels = new TreeMap<>();
        List<Joint> between = new ArrayList<>();
        for (Joint node : mesh.nodes) {
            double z = node.position().z();
            Optional<Double> level = Math.abs(z - model.baseElevation()) <= Model.TOLERANCE
                    ? Optional.of(model.baseElevation())
                    : model.storyAt(z).map(Story::elevation);
            if (level.isPresent() && mesh.isConnected(node)) {
                levels.computeIfAbsent(level.get(), key -> new ArrayList<>()).add(node);
            } else if (level.isEmpty()
                    && (jointsToo
                            || (mesh.isGenerated(node)
                                    && mesh.placeOf(node).get(0).equals("walls")))) {
                between.add(node);
            }
        }
        Map<Vector3, Joint> nearest = new HashMap<>();
        for (Joint node : levels.isEmpty() ? List.<Joint>of() : between) {
            Vector3 at = node.position();
            double below = Objects.requireNonNullElse(levels.floorKey(at.z()), levels.firstKey());
            double above = Objects.requireNonNullElse(levels.ceilingKey(at.z()), levels.lastKey());
            double lever = above == below ? 1 : (at.z() - below) / (above - below);
            double up = mesh.isGenerated(node) ? lever : Math.floor(lever + 0.5 + 1e-9);
            DoubleFunction<Joint> on = z -> nearest.computeIfAbsent(
                    new Vector3(at.x(), at.y(), z),
                    point -> Collections.min(
                            levels.getOrDefault(z, List.of()),
                            Comparator.comparingDouble(
                                    other -> other.position().minus(point).length())));
            horizontal[on.apply(above).index()] += up * horizontal[node.index()];
            horizontal[on.apply(below).index()] += (1 - up) * horizontal[node.index()];
            horizontal[node.index()] = 0;
        }
    }
}
