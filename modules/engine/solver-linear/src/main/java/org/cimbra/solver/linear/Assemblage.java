package org.cimbra.solver.linear;

import static org.cimbra.solver.linear.Texts.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Text;
import org.cimbra.mesh.Mesh;
import org.cimbra.mesh.MeshMasses;
import org.cimbra.model.Dof;
import org.cimbra.model.Joint;
import org.cimbra.model.Model;
import org.cimbra.model.Story;
import org.cimbra.model.Vector3;

/** Everything about a model that does not depend on its loads: elements, springs, levels, constraints and masses. */
final class Assemblage {
    final Model model;
    final Mesh mesh;
    final Elements elements;
    final List<Spring> ties;
    final List<WallFoot> feet;
    final MeshMasses masses;

    /** The indexes of the nodes that are supports, rising, and the slots that are restrained. */
    final int[] supports;

    final int[] restrained;
    final List<Spring> supportSprings = new ArrayList<>();
    final List<Spring> storySprings;
    final Plate base;
    final List<Plate> plates;
    final BlockPlates blocks;

    /** The stories' plates and then the blocks', in the order of their slots. */
    private final List<Plate> slotOwners;

    final List<Diaphragm> diaphragms = new ArrayList<>();

    /** The active directions, less those that a model of story springs alone has no spring for. */
    final Set<Dof> live;

    /** The mass in each slot. A rigid story's horizontal mass is all in the story's own slots. */
    final double[] slotMass;

    Assemblage(Model model, Consumer<Diagnostic> notes) {
        this.model = model;
        mesh = new Mesh(model, notes);
        elements = Elements.of(mesh);
        ties = mesh.ties.stream().map(Spring::of).toList();
        masses = new MeshMasses(mesh, notes);
        supports = mesh.nodes.stream()
                .filter(Joint::isSupport)
                .mapToInt(Joint::index)
                .toArray();
        restrained = Arrays.stream(supports)
                .flatMap(node -> mesh.nodes.get(node).restraint().stream().mapToInt(dof -> 6 * node + dof.index()))
                .toArray();
        Map<Integer, List<Joint>> levels = Plate.nodesByStory(mesh);
        base = Plate.base(mesh, levels.getOrDefault(-1, List.of()));
        blocks = new BlockPlates(mesh, masses);
        plates = model.stories().stream()
                .map(story -> {
                    List<Joint> nodes = levels.getOrDefault(story.index(), List.of());
                    return Plate.of(story, mesh, nodes, masses, story.byBlocks() ? blocks.of(story, nodes) : List.of());
                })
                .toList();
        slotOwners = Stream.concat(plates.stream(), plates.stream().flatMap(plate -> plate.blocks.stream()))
                .toList();
        storySprings = model.storySprings().stream()
                .map(spring -> Spring.of(spring, plates))
                .toList();
        live = liveDirections(model, storySprings, notes);
        slotMass = new double[Slots.ofNodes(mesh) + 3 * slotOwners.size()];
        feet = WallFoot.of(this);
        for (Joint joint : mesh.nodes) {
            if (!joint.springs().isEmpty()) {
                Dof.ALL.stream()
                        .filter(joint.springs()::containsKey)
                        .forEach(dof -> supportSprings.add(
                                Spring.of(joint, dof, joint.springs().getOrDefault(dof, 0.0))));
            }
            Arrays.fill(slotMass, Slots.of(joint, 0), Slots.of(joint, 2), masses.horizontal[joint.index()]);
            slotMass[Slots.of(joint, 2)] = masses.vertical[joint.index()];
        }
        for (Story story : model.stories()) {
            Plate whole = plates.get(story.index());
            for (Plate plate : story.rigid() ? List.of(whole) : whole.blocks) {
                diaphragms.add(new Diaphragm(story, plate, live, mesh.size, notes));
                plate.joints.forEach(joint -> Arrays.fill(slotMass, Slots.of(joint, 0), Slots.of(joint, 2), 0));
                Arrays.fill(slotMass, plate.slot(Dof.UX), plate.slot(Dof.RZ), plate.mass);
                slotMass[plate.slot(Dof.RZ)] = plate.inertia;
            }
        }
    }

    private static Set<Dof> liveDirections(Model model, List<Spring> springs, Consumer<Diagnostic> notes) {
        Set<Dof> live = EnumSet.copyOf(model.activeDofs());
        if (!model.joints().isEmpty() || !model.walls().isEmpty() || springs.isEmpty()) {
            return live;
        }
        Set<Dof> resisted = EnumSet.noneOf(Dof.class);
        model.storySprings().forEach(spring -> resisted.add(Dof.along(spring.direction())));
        if (springs.stream()
                .anyMatch(spring -> spring.weights[1] != 0 || (spring.weights.length > 2 && spring.weights[3] != 0))) {
            resisted.add(Dof.RZ);
        }
        List<String> dropped = Diaphragm.IN_PLAN.stream()
                .filter(dof -> !resisted.contains(dof) && live.contains(dof))
                .map(Dof::key)
                .toList();
        if (!dropped.isEmpty()) {
            notes.accept(Diagnostic.info("dropped-direction", TEXT.get("no-spring", dropped)));
        }
        live.retainAll(resisted);
        return live;
    }

    Dof dofOf(int slot) {
        return slot < Slots.ofNodes(mesh)
                ? Dof.ALL.get(slot % 6)
                : Diaphragm.IN_PLAN.get((slot - Slots.ofNodes(mesh)) % 3);
    }

    /** The part of the project that a slot belongs to, and the object's id. */
    String[] placeOf(int slot) {
        return slot < Slots.ofNodes(mesh)
                ? mesh.placeOf(mesh.nodes.get(slot / 6)).toArray(String[]::new)
                : new String[] {
                    "stories",
                    model.nearestStory(positionOf(slot).z()).orElseThrow().id()
                };
    }

    /** Such as "joint A1". */
    Text nameOf(int slot) {
        String[] place = placeOf(slot);
        return TEXT.get("name." + place[0], place[1]);
    }

    /** One for a force or a translation; the structure's size for a moment or a rotation. */
    double armOf(int slot) {
        return dofOf(slot).isRotation() ? mesh.size : 1;
    }

    /** A rigid story's centre, or a joint. */
    Vector3 positionOf(int slot) {
        return slot < Slots.ofNodes(mesh)
                ? mesh.nodes.get(slot / 6).position()
                : slotOwners.get((slot - Slots.ofNodes(mesh)) / 3).centre;
    }
}
