package org.cimbra.model.read;

import static org.cimbra.model.read.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import org.cimbra.model.EndZones;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.Material;
import org.cimbra.model.Model;
import org.cimbra.model.Section;
import org.cimbra.model.Vector3;
import org.cimbra.model.Yielding;
import org.cimbra.project.Item;

/** Reads a member's end zones and the places where it yields. */
final class MemberDetails {
    /** Of a hinge that is derived from a steel section, as a share of 6EI/L. */
    private static final double STEEL_HARDENING = 0.03;

    private MemberDetails() {}

    static EndZones zones(Item item, Vector3 span, Section section) {
        if (!item.has("offsetI")
                && !item.has("offsetJ")
                && !item.has("insertion")
                && !item.has("rigidI")
                && !item.has("rigidJ")) {
            return EndZones.NONE;
        }
        double side = item.chooses("insertion", "top") ? -0.5 : item.chooses("insertion", "bottom") ? 0.5 : 0;
        if (side != 0 && section.shape().depth() == 0) {
            throw item.invalid(TEXT.get("no-depth", section.id()));
        }
        Vector3 hung = LocalAxes.of(span, item.number("angle", 0))
                .two()
                .times(side * section.shape().depth());
        EndZones zones = new EndZones(
                hung.plus(item.vector("offsetI.x", "offsetI.y", "offsetI.z")),
                hung.plus(item.vector("offsetJ.x", "offsetJ.y", "offsetJ.z")),
                item.number("rigidI", 0),
                item.number("rigidJ", 0));
        if (zones.rigidI() + zones.rigidJ()
                >= span.plus(zones.offsetJ()).minus(zones.offsetI()).dot(span.unit()) - Model.TOLERANCE) {
            throw item.invalid(TEXT.get("all-rigid"));
        }
        return zones;
    }

    static List<Yielding> yielding(Item item, double length, Section section) {
        List<Yielding> places = new ArrayList<>(0);
        for (String end : List.of("I", "J")) {
            Yielding.Kind kind = end.equals("I") ? Yielding.Kind.HINGE_I : Yielding.Kind.HINGE_J;
            if (item.has(end.equals("I") ? "hingeI" : "hingeJ")) {
                places.add(new Yielding(
                        kind,
                        item.number("hinge" + end + ".moment"),
                        item.number("hinge" + end + ".postYieldStiffness", 0)));
            } else if (item.flag("steelHinges")) {
                Material steel = section.material();
                double expected = steel.strength("Fy").orElse(Double.NaN)
                        * steel.strength("Ry").orElse(1.0);
                if (Double.isNaN(expected * section.shape().get("Zx"))) {
                    throw item.invalid(TEXT.get("not-steel", section.id()));
                }
                places.add(new Yielding(
                        kind,
                        expected * section.shape().get("Zx"),
                        STEEL_HARDENING
                                * 6
                                * steel.elasticModulus()
                                * section.properties().i33()
                                / length,
                        expected * section.shape().properties().area()));
            }
        }
        if (item.has("axialYield")) {
            places.add(new Yielding(
                    Yielding.Kind.AXIAL, item.number("axialYield.force"), hardening(item, "axialYield.hardening")));
        }
        return List.copyOf(places);
    }

    static double hardening(Item item, String key) {
        double ratio = item.number(key, 0);
        if (ratio < 0 || ratio >= 1) {
            throw item.wrong(key, item.require(key), TEXT.get("expected.hardening"));
        }
        return ratio;
    }
}
