package org.cimbra.model.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.cimbra.model.Joint;
import org.cimbra.model.JointIndex;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Slab;
import org.cimbra.model.Story;
import org.cimbra.model.Wall;

/** Where the joints, walls and slabs of a model are joined to each other, and so which of them hold together between two heights. */
public final class Contacts {
    /** It joins two objects in a slice whose bottom is under {@code over} and whose top is above {@code under}. */
    private record Contact(int one, int other, double over, double under) {}

    private record Piece(int object, Figure figure, double bottom, double top) {}

    private final Model model;
    private final int firstWall;
    private final int firstSlab;

    /** From the highest down. */
    private final List<Contact> contacts = new ArrayList<>();

    public Contacts(Model model) {
        this.model = model;
        firstWall = model.joints().size();
        firstSlab = firstWall + model.walls().size();
        NavigableMap<Double, List<Joint[]>> beams = new TreeMap<>();
        for (Member member : model.members()) {
            List<Joint> path = model.framing().path(member);
            for (int k = 1; k < path.size(); k++) {
                Joint from = path.get(k - 1);
                Joint to = path.get(k);
                double low = Math.min(from.position().z(), to.position().z());
                double high = Math.max(from.position().z(), to.position().z());
                contacts.add(new Contact(from.index(), to.index(), low, high));
                if (high - low <= Model.TOLERANCE) {
                    beams.computeIfAbsent(low, z -> new ArrayList<>()).add(new Joint[] {from, to});
                }
            }
        }
        if (!model.surfaces().isEmpty()) {
            joinSurfaces(beams);
        }
        contacts.sort(Comparator.comparingDouble(contact -> -contact.over));
    }

    private void joinSurfaces(NavigableMap<Double, List<Joint[]>> beams) {
        List<Piece> pieces = new ArrayList<>();
        model.walls()
                .forEach(wall -> pieces.add(new Piece(
                        firstWall + wall.index(), Figure.line(wall.from(), wall.to()), wall.bottom(), wall.top())));
        model.slabs()
                .forEach(slab -> pieces.add(new Piece(
                        firstSlab + slab.index(), new Figure(slab.outline()), slab.elevation(), slab.elevation())));
        pieces.sort(Comparator.comparingDouble(Piece::bottom));
        JointIndex joints = new JointIndex(model.joints());
        int[] lastHolder = new int[firstWall];
        Arrays.fill(lastHolder, -1);
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            joints.forEachNear(piece.figure.low(piece.bottom), piece.figure.high(piece.top), Model.TOLERANCE, joint -> {
                if (piece.figure.outline().covers(joint.position())) {
                    lastHolder[joint.index()] = piece.object;
                    double z = joint.position().z();
                    contacts.add(new Contact(piece.object, joint.index(), z, z));
                }
            });
            beams.subMap(piece.bottom - Model.TOLERANCE, true, piece.top + Model.TOLERANCE, true)
                    .forEach((z, level) -> {
                        for (Joint[] beam : level) {
                            if (lastHolder[beam[0].index()] != piece.object
                                    && lastHolder[beam[1].index()] != piece.object
                                    && passes(beam, piece)) {
                                contacts.add(new Contact(piece.object, beam[0].index(), z, z));
                            }
                        }
                    });
            for (int k = i + 1; k < pieces.size() && pieces.get(k).bottom <= piece.top + Model.TOLERANCE; k++) {
                Piece other = pieces.get(k);
                if (piece.figure.isWithin(other.figure, Model.TOLERANCE)) {
                    contacts.add(new Contact(piece.object, other.object, Math.min(piece.top, other.top), other.bottom));
                }
            }
        }
    }

    private static boolean passes(Joint[] beam, Piece piece) {
        return piece.figure.mayMeet(beam[0].position(), beam[1].position(), Model.TOLERANCE)
                && piece.figure.isWithin(Figure.line(beam[0].position(), beam[1].position()), Model.TOLERANCE);
    }

    /** The height above which a story's own structure is taken to start: halfway up from the level below. */
    public static double cut(Story story) {
        return story.elevation() - story.height() / 2 + Model.TOLERANCE;
    }

    /** What holds together around a story's floor, without the help of the floors above and below. */
    public Parts around(Story story) {
        double ceiling = story.index() + 1 < model.stories().size()
                ? model.stories().get(story.index() + 1).elevation() - 2 * Model.TOLERANCE
                : Double.POSITIVE_INFINITY;
        Parts parts = new Parts(ceiling);
        parts.reachDownTo(story);
        return parts;
    }

    /** Nothing is joined in it until it is told how far to reach down. */
    public Parts fromTheTop() {
        return new Parts(Double.POSITIVE_INFINITY);
    }

    /** The separate parts of a slice of the model. Objects of one part get the same number. */
    public final class Parts {
        private final int[] parent = new int[firstSlab + model.slabs().size()];
        private final double ceiling;
        private int next;

        private Parts(double ceiling) {
            this.ceiling = ceiling;
            Arrays.setAll(parent, object -> object);
        }

        /** Takes in all that is above a story's {@link Contacts#cut}. The parts' numbers may change. */
        public void reachDownTo(Story story) {
            for (; next < contacts.size() && contacts.get(next).over > cut(story); next++) {
                Contact contact = contacts.get(next);
                if (contact.under < ceiling) {
                    parent[now(contact.one)] = now(contact.other);
                }
            }
        }

        /** The present number of the part that once had this one. */
        public int now(int part) {
            int root = part;
            while (parent[root] != root) {
                parent[root] = parent[parent[root]];
                root = parent[root];
            }
            return root;
        }

        public int of(Joint joint) {
            return now(joint.index());
        }

        public int of(Wall wall) {
            return now(firstWall + wall.index());
        }

        public int of(Slab slab) {
            return now(firstSlab + slab.index());
        }
    }
}
