package org.cimbra.drawings;

import static org.cimbra.drawings.Texts.TEXT;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cimbra.base.Display;
import org.cimbra.model.Member;
import org.cimbra.model.Model;
import org.cimbra.model.Vector3;

/** Tells the sections of one drawing apart: by colour, and by name or number for a copy in black and white. */
final class SectionMarks {
    private static final int MOST_LISTED = 20;
    private static final List<Color> COLOURS = IntStream.of(
                    0x0B62A4, 0xE07B00, 0x00916E, 0xA3478B, 0x37474F, 0x3BA7D9, 0x8C6D1F, 0xC62828, 0x6A5ACD, 0x7A9A01)
            .mapToObj(Color::new)
            .toList();

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> used;

    SectionMarks(Model model, List<Member> shown) {
        model.members().forEach(member -> numbers.putIfAbsent(member.section().id(), numbers.size() + 1));
        used = shown.stream()
                .map(member -> member.section().id())
                .distinct()
                .sorted(Comparator.comparing(this::number))
                .toList();
    }

    private int number(String section) {
        return numbers.getOrDefault(section, 0);
    }

    private Color colour(String section) {
        return COLOURS.get((number(section) - 1) % COLOURS.size());
    }

    Color colour(Member member) {
        return colour(member.section().id());
    }

    String mark(Member member) {
        return String.valueOf(number(member.section().id()));
    }

    /** Writes the section's name beside a member, or its number where the name does not fit. */
    void label(Pen pen, Member member, Point2D from, Point2D to) {
        String name = member.section().id();
        pen.size(5.5).colour(colour(member));
        if (from.distance(to) >= 20) {
            pen.along(pen.width(name) + 18 < from.distance(to) ? name : mark(member), from, to, 4);
        }
    }

    List<Legend.Entry> entries(Display display) {
        List<Legend.Entry> entries = new ArrayList<>();
        used.stream()
                .limit(MOST_LISTED)
                .forEach(section -> entries.add(Legend.Entry.line(number(section) + ": " + section, colour(section))));
        if (used.size() > MOST_LISTED) {
            entries.add(Legend.Entry.line(
                    TEXT.get("more-sections", used.size() - MOST_LISTED).in(display), Color.WHITE));
        }
        return entries;
    }

    /** Equal for members that look the same in a drawing, whichever way they run. */
    static String look(Member member, Function<Vector3, Point2D> projection) {
        return Stream.of(member.i(), member.j())
                .map(joint -> projection.apply(joint.position()))
                .map(point -> Math.round(point.getX() * 100) + "," + Math.round(point.getY() * 100))
                .sorted()
                .collect(Collectors.joining(" ", member.section().id() + " ", ""));
    }
}
