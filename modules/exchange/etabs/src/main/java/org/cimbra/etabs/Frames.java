package org.cimbra.etabs;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cimbra.document.Json;
import org.cimbra.model.EndForce;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Vector3;

/** Beams, columns and braces, with their releases, offsets and clear lengths. */
final class Frames {
    /** A line on a story; one without a section only carries load. */
    record Frame(Entry entry, String id, Joints.Node i, Joints.Node j, Optional<Sections.Profile> section) {
        Vector3 span() {
            return j.at.minus(i.at);
        }

        LocalAxes axes() {
            return LocalAxes.of(span(), entry.number("ANG", 0));
        }

        boolean isColumn() {
            return LocalAxes.isVertical(span());
        }

        boolean isLevel() {
            return Math.abs(span().z()) < 1e-3 * span().length();
        }
    }

    final Map<String, Frame> all = new LinkedHashMap<>();
    private final Source source;
    private final Sections sections;
    private final Joints joints;

    Frames(Source source, Levels levels, Joints joints, Sections sections) {
        this.source = source;
        this.sections = sections;
        this.joints = joints;
        source.all("LINEASSIGN", 2).forEach((key, entry) -> {
            Entry template = source.named("LINE", entry.name(), entry.first());
            Statement line = template.first();
            int story = levels.index(entry.story(), entry.first());
            Joints.Node i =
                    joints.at(line.text(2), story - (line.tokens().size() > 4 ? (int) line.number(4) : 0), line);
            Joints.Node j = joints.at(line.text(3), story, line);
            if (i.equals(j)) {
                source.omissions.dropped(entry.line(), Omissions.Effect.NONE, "no-length");
                return;
            }
            Frame frame = new Frame(
                    entry,
                    entry.name() + "@" + levels.names.get(story),
                    i,
                    j,
                    Optional.of(entry.text("SECTION"))
                            .filter(name -> !name.isEmpty() && !name.equalsIgnoreCase("NONE"))
                            .map(name -> sections.madeOf(sections.use(name, entry.first()), entry)));
            all.put(key, frame);
            frame.section.ifPresent(section -> Stream.of(i, j).forEach(end -> end.frames.add(frame)));
        });
    }

    /** Joins the members that cross, and the loose points that lie on a span. */
    void connect(Predicate<Joints.Node> wanted) {
        List<Frame> real = all.values().stream()
                .filter(frame -> frame.section.isPresent()
                        && !frame.entry.word("AUTOMESH").equals("NO")
                        && !frame.entry.word("MESH").equals("NONE"))
                .toList();
        List<Frame> crossing = real.stream()
                .filter(frame -> !frame.isColumn()
                        && !frame.entry.word("MESHATINTERSECTIONS").equals("NO")
                        && !frame.entry.word("MESH").equals("POINTS"))
                .sorted(Comparator.comparingDouble(frame -> Math.min(frame.i.at.z(), frame.j.at.z())))
                .toList();
        for (int a = 0; a < crossing.size(); a++) {
            Frame first = crossing.get(a);
            double top = Math.max(first.i.at.z(), first.j.at.z()) + joints.tolerance;
            for (int b = a + 1;
                    b < crossing.size()
                            && Math.min(
                                            crossing.get(b).i.at.z(),
                                            crossing.get(b).j.at.z())
                                    <= top;
                    b++) {
                cross(first, crossing.get(b));
            }
        }
        joints.all.stream()
                .filter(node -> node.frames.isEmpty() && !node.onSpans && wanted.test(node))
                .forEach(node -> node.onSpans = real.stream()
                        .anyMatch(frame -> node.at.distanceTo(frame.i.at, frame.j.at) <= joints.tolerance / 2));
    }

    private void cross(Frame a, Frame b) {
        Vector3 normal = a.span().cross(b.span());
        Vector3 apart = b.i.at.minus(a.i.at);
        if (normal.length() > 1e-3 * a.span().length() * b.span().length()
                && Math.abs(apart.dot(normal.unit())) <= joints.tolerance / 4) {
            Vector3 point = a.i.at.plus(a.span().times(apart.cross(b.span()).dot(normal) / normal.dot(normal)));
            if (Stream.of(a, b)
                    .allMatch(frame -> point.distanceTo(frame.i.at, frame.j.at) <= joints.tolerance / 2
                            && Math.min(
                                            point.minus(frame.i.at).length(),
                                            point.minus(frame.j.at).length())
                                    > 15 * joints.tolerance)) {
                joints.at(point, a.id + "×" + b.entry.name()).onSpans = true;
            }
        }
    }

    /** Half the column at a beam's end, and the deepest beam at a column's top. */
    private static double endOffset(Frame frame, Joints.Node end, String key) {
        Vector3 along = frame.span().unit();
        double automatic = end.frames.stream()
                .mapToDouble(other -> {
                    Sections.Profile section = other.section.orElseThrow();
                    if (frame.isLevel() && other.isColumn()) {
                        return (section.depth() * Math.abs(other.axes().two().dot(along))
                                        + section.width()
                                                * Math.abs(other.axes().three().dot(along)))
                                / 2;
                    }
                    return frame.isColumn() && other.isLevel() && end.at.z() >= Math.max(frame.i.at.z(), frame.j.at.z())
                            ? section.depth()
                            : 0;
                })
                .max()
                .orElse(0);
        return Math.max(
                0,
                Math.min(
                        0.45 * frame.span().length(),
                        frame.entry.number(key, frame.entry.has("LENGTHOFFI LENGTHOFFJ") ? 0 : automatic)));
    }

    List<Json> written() {
        return all.values().stream()
                .filter(frame -> frame.section.isPresent())
                .<Json>map(this::written)
                .toList();
    }

    private Json.Obj written(Frame frame) {
        Entry entry = frame.entry;
        Sections.Profile section = frame.section.orElseThrow();
        Json.Obj member = Json.Obj.EMPTY
                .with("id", frame.id)
                .with("i", frame.i.id)
                .with("j", frame.j.id)
                .with("section", section.id());
        member = entry.number("ANG", 0) == 0 ? member : member.with("angle", entry.number("ANG"));
        List<String> released = List.of(
                entry.word("RELEASE").replace("PINNED", "TI M2I M2J M3I M3J").split("\\s+", -1));
        int cardinal = (int) entry.number("CARDINALPT", 10);
        Vector3 cardinalOffset = cardinal < 1 || cardinal > 9
                ? Vector3.ZERO
                : frame.axes()
                        .two()
                        .times((1 - Math.floorDiv(cardinal - 1, 3)) * section.depth() / 2)
                        .plus(frame.axes().three().times(((cardinal - 1) % 3 - 1) * section.width() / 2));
        double clear = frame.span().length();
        for (String end : List.of("I", "J")) {
            List<String> forces = EndForce.ALL.stream()
                    .filter(force -> released.contains(force.name() + end))
                    .map(EndForce::key)
                    .toList();
            member = forces.isEmpty() ? member : member.with("release" + end, Json.Arr.ofTexts(forces));
            double offset = endOffset(frame, end.equals("I") ? frame.i : frame.j, "LENGTHOFF" + end);
            clear -= offset;
            member = offset * entry.number("RIGIDZONE", 0) > 0
                    ? member.with("rigid" + end, Levels.rounded(offset * Math.min(1, entry.number("RIGIDZONE"))))
                    : member;
            Vector3 given = new Vector3(
                    entry.number("OFFSETX" + end, 0),
                    entry.number("OFFSETY" + end, 0),
                    entry.number("OFFSETZ" + end, 0));
            Vector3 shift = cardinalOffset.plus(
                    entry.word("OFFSETSYS").equals("LOCAL") ? frame.axes().toGlobal(given) : given);
            if (entry.isYes("TRANSFORMSTIFF") && shift.length() > 0) {
                member = member.with(
                        "offset" + end,
                        Json.Obj.EMPTY
                                .with("x", Levels.rounded(shift.x()))
                                .with("y", Levels.rounded(shift.y()))
                                .with("z", Levels.rounded(shift.z())));
            }
        }
        boolean weighsClearLength = entry.word("SELFWEIGHTOPTION").startsWith("CLEAR")
                || (!entry.word("SELFWEIGHTOPTION").startsWith("FULL") && frame.isLevel());
        Json.Obj modifiers = sections.modifiers(
                entry,
                EtabsImport.MEMBER_MODIFIERS,
                weighsClearLength ? Math.rint(1e4 * clear / frame.span().length()) / 1e4 : 1);
        if (entry.word("AUTOMESH").equals("NO")) {
            source.omissions.approximated(entry.line(), Omissions.Effect.STIFFNESS, "always-meshed");
        }
        return modifiers.members().isEmpty() ? member : member.with("modifiers", modifiers);
    }
}
