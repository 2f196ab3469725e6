package org.cimbra.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The properties of a section made of flat plates, with no fillets. */
final class PlatedShape {
    private record Plate(double x, double y, double wide, double tall) {
        double area() {
            return wide * tall;
        }
    }

    private PlatedShape() {}

    static Shape of(Shape.Kind kind, double d, double b, double tw, double tf) {
        boolean twoFlanges = kind != Shape.Kind.TEE && kind != Shape.Kind.ANGLE;
        double clear = d - (twoFlanges ? 2 : 1) * tf;
        double webAt = kind == Shape.Kind.I || kind == Shape.Kind.TEE ? 0 : (tw - b) / 2;
        List<Plate> plates = new ArrayList<>(
                List.of(new Plate(0, d - tf / 2, b, tf), new Plate(webAt, d - tf - clear / 2, tw, clear)));
        if (twoFlanges) {
            plates.add(new Plate(0, tf / 2, b, tf));
        }
        boolean box = kind == Shape.Kind.BOX;
        if (box) {
            plates.add(new Plate(-webAt, d / 2, tw, clear));
        }
        double area = plates.stream().mapToDouble(Plate::area).sum();
        double x = plates.stream().mapToDouble(plate -> plate.area() * plate.x).sum() / area;
        double y = plates.stream().mapToDouble(plate -> plate.area() * plate.y).sum() / area;
        double i33 = plates.stream()
                .mapToDouble(plate -> plate.area() * (plate.tall * plate.tall / 12 + Math.pow(plate.y - y, 2)))
                .sum();
        double i22 = plates.stream()
                .mapToDouble(plate -> plate.area() * (plate.wide * plate.wide / 12 + Math.pow(plate.x - x, 2)))
                .sum();
        double torsion = box
                ? 2 * Math.pow((b - tw) * (d - tf), 2) / ((b - tw) / tf + (d - tf) / tw)
                : plates.stream()
                        .mapToDouble(plate -> SectionProperties.rectangle(plate.wide, plate.tall)
                                .torsion())
                        .sum();
        SectionProperties properties = new SectionProperties(
                area,
                i33,
                i22,
                torsion,
                (box ? 2 : 1) * d * tw,
                (box ? 2 : twoFlanges ? 5.0 / 3 : 5.0 / 6) * b * tf,
                area);
        Map<String, Double> design = new HashMap<>();
        if (box || kind == Shape.Kind.I) {
            design.putAll(Map.of(
                    "Sx",
                    2 * i33 / d,
                    "Sy",
                    2 * i22 / b,
                    "ht",
                    clear / tw,
                    "bt",
                    box ? (b - 2 * tw) / tf : b / (2 * tf),
                    "k",
                    tf,
                    "ho",
                    d - tf,
                    "Zx",
                    b * tf * (d - tf) + (box ? 2 : 1) * tw * clear * clear / 4,
                    "Zy",
                    tf * b * b / 2 + (box ? clear * tw * (b - tw) : clear * tw * tw / 4),
                    "Cw",
                    i22 * (d - tf) * (d - tf) / 4,
                    "rts",
                    Math.sqrt(i22 * (d - tf) * d / (4 * i33))));
        }
        return new Shape(kind, "", d, b, tw, tf, properties, Map.copyOf(design));
    }
}
