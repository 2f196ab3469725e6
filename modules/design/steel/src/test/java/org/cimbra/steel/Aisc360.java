package org.cimbra.steel;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import org.cimbra.model.Shape;

/**
 * The nominal strengths of AISC 360-16 chapters E to H in kips and inches, by the equation numbers of the standard, as recalled.
 * A strength that is outside the rules that Cimbra applies is NaN.
 */
record Aisc360(Profile section, double fy) {
    static final double E = 29000;
    static final double G = E / 2.6;

    private double get(String symbol) {
        return section.get(symbol);
    }

    private double root() {
        return sqrt(E / fy);
    }

    static double euler(double slenderness) {
        return PI * PI * E / (slenderness * slenderness);
    }

    /** E3-2 and E3-3. */
    static double criticalStress(double yieldStress, double fe) {
        return yieldStress / fe <= 2.25 ? pow(0.658, yieldStress / fe) * yieldStress : 0.877 * fe;
    }

    /** H1-1a and H1-1b; the axial ratio alone is a floor. */
    static double interaction(double axial, double bending) {
        return axial >= 0.2 ? axial + 8.0 / 9 * bending : max(axial, axial / 2 + bending);
    }

    /** The straight line between two limit states. */
    private static double between(double full, double reduced, double at, double from, double to) {
        return full - (full - reduced) * (at - from) / (to - from);
    }

    double compression(double length) {
        return compression(length, length, length, false);
    }

    double compression(double lcx, double lcy, double lcz, boolean oneLeg) {
        double fcr = criticalStress(fy, elasticStress(lcx, lcy, lcz, oneLeg));
        return fcr * effectiveArea(fcr);
    }

    private double elasticStress(double lcx, double lcy, double lcz, boolean oneLeg) {
        double x = lcx / get("rx");
        double y = lcy / get("ry");
        double flexural = euler(max(x, y));
        double warping = PI * PI * E * get("Cw") / (lcz * lcz);
        double polar = get("A") * pow(get("ro"), 2);
        double twisting = G * get("J");
        return switch (section.shape().kind()) {
            // E4-2, where the torsional length exceeds the lateral one.
            case I -> lcz > lcy ? min(flexural, (warping + twisting) / (get("Ix") + get("Iy"))) : flexural;
            case CHANNEL -> min(flexural, flexuralTorsional(euler(x), (warping + twisting) / polar));
            case TEE -> min(flexural, flexuralTorsional(euler(y), twisting / polar));
            // E6-2b with Ki = 0.5, and a/ri at three quarters of the governing slenderness.
            case DOUBLE_ANGLE ->
                min(euler(x), flexuralTorsional(euler(Math.hypot(y, 0.5 * 0.75 * max(x, y))), twisting / polar));
            // E5-1 and E5-2.
            case ANGLE -> euler(max(max(lcx, lcy) / get("rz"), !oneLeg ? 0 : y <= 80 ? 72 + 0.75 * y : 32 + 1.25 * y));
            default -> flexural;
        };
    }

    /** E4-3. */
    private double flexuralTorsional(double fe, double fez) {
        return (fe + fez) / (2 * get("H")) * (1 - sqrt(1 - 4 * fe * fez * get("H") / pow(fe + fez, 2)));
    }

    private double kc() {
        return max(0.35, min(0.76, 4 / sqrt(get("ht"))));
    }

    /** §E7, with the limits of table B4.1a and the factors of table E7.1. */
    private double effectiveArea(double fcr) {
        double bt = get("bt");
        double ht = get("ht");
        double tf = get("tf");
        double tw = get("tw");
        double wall = section.isWelded() ? 1.49 : 1.40;
        double lost =
                switch (section.shape().kind()) {
                    case PIPE ->
                        bt >= 0.45 * E / fy
                                ? Double.NaN
                                : bt <= 0.11 * E / fy ? 0 : get("A") * (1.0 / 3 - 0.038 * E / (fy * bt));
                    case BOX -> 2 * lost(bt, tf, wall, 0.20, 1.38, fcr) + 2 * lost(ht, tw, wall, 0.20, 1.38, fcr);
                    case I ->
                        4 * lost(bt, tf, section.isWelded() ? 0.64 * sqrt(kc()) : 0.56, 0.22, 1.49, fcr)
                                + lost(ht, tw, 1.49, 0.18, 1.31, fcr);
                    case CHANNEL -> 2 * lost(bt, tf, 0.56, 0.22, 1.49, fcr) + lost(ht, tw, 1.49, 0.18, 1.31, fcr);
                    case TEE -> 2 * lost(bt, tf, 0.56, 0.22, 1.49, fcr) + lost(ht, tw, 0.75, 0.22, 1.49, fcr);
                    default ->
                        angles()
                                * (lost(get("bf") / tf, tf, 0.45, 0.22, 1.49, fcr)
                                        + lost(get("d") / tw, tw, 0.45, 0.22, 1.49, fcr));
                };
        return get("A") - lost;
    }

    private int angles() {
        return section.is(Shape.Kind.DOUBLE_ANGLE) ? 2 : 1;
    }

    /** The area that one plate loses, by E7-2, E7-3 and E7-5. */
    private double lost(double lambda, double thickness, double limit, double c1, double c2, double fcr) {
        double lambdaR = limit * root();
        if (lambda <= lambdaR * sqrt(fy / fcr)) {
            return 0;
        }
        double fel = pow(c2 * lambdaR / lambda, 2) * fy;
        double width = lambda * thickness;
        return max(0, width - width * (1 - c1 * sqrt(fel / fcr)) * sqrt(fel / fcr)) * thickness;
    }

    /** With Cb = 1. A sagging moment compresses the flange of a tee. */
    double majorFlexure(double lb, boolean sagging) {
        return switch (section.shape().kind()) {
            case I -> flanged(lb);
            case CHANNEL -> get("bt") <= 0.38 * root() && get("ht") <= 3.76 * root() ? flanged(lb) : Double.NaN;
            case BOX -> box(lb, true);
            case PIPE -> pipe();
            case ANGLE -> angle(lb);
            default -> sagging ? teeFlangeCompressed(lb) : teeStemCompressed(lb);
        };
    }

    double minorFlexure(double lb) {
        if (section.is(Shape.Kind.BOX)) {
            return box(lb, false);
        }
        if (section.is(Shape.Kind.PIPE) || section.is(Shape.Kind.ANGLE)) {
            return majorFlexure(lb, true);
        }
        // F6-1 to F6-4.
        double mp = min(fy * get("Zy"), 1.6 * fy * get("Sy"));
        double bt = get("bt");
        return bt <= 0.38 * root()
                ? mp
                : bt <= root()
                        ? between(mp, 0.7 * fy * get("Sy"), bt, 0.38 * root(), root())
                        : 0.69 * E / (bt * bt) * get("Sy");
    }

    /** §F2 and §F3 for a compact web, §F4 for a noncompact one and §F5 for a slender one. */
    private double flanged(double lb) {
        double ht = get("ht");
        double bt = get("bt");
        double sx = get("Sx");
        boolean compact = ht <= 3.76 * root();
        boolean slender = ht > 5.70 * root();
        double aw = ht * get("tw") * get("tw") / (get("bf") * get("tf"));
        double rpg = slender ? 1 - min(aw, 10) / (1200 + 300 * min(aw, 10)) * (ht - 5.7 * root()) : 1;
        double mp = fy * get("Zx");
        double full = compact ? mp : slender ? fy * sx : between(mp, fy * sx, ht, 3.76 * root(), 5.70 * root());
        double lambdaR = section.isWelded() ? 0.95 * sqrt(kc() * E / (0.7 * fy)) : root();
        double local = bt <= 0.38 * root()
                ? full
                : bt <= lambdaR
                        ? between(full, 0.7 * fy * sx, bt, 0.38 * root(), lambdaR)
                        : 0.9 * E * kc() * sx / (bt * bt);
        double r = compact ? get("rts") : get("bf") / sqrt(12 * (1 + aw / 6));
        double c = section.is(Shape.Kind.CHANNEL) ? get("ho") / 2 * sqrt(get("Iy") / get("Cw")) : 1;
        double j = slender ? 0 : get("J") * c / (sx * get("ho"));
        double lp = compact ? 1.76 * get("ry") * root() : 1.1 * r * root();
        double lr = slender
                ? PI * r * sqrt(E / (0.7 * fy))
                : 1.95 * r * E / (0.7 * fy) * sqrt(j + sqrt(j * j + 6.76 * pow(0.7 * fy / E, 2)));
        double lateral = lb <= lp
                ? full
                : lb <= lr
                        ? between(full, 0.7 * fy * sx, lb, lp, lr)
                        : euler(lb / r) * sqrt(1 + 0.078 * j * pow(lb / r, 2)) * sx;
        return rpg * min(local, lateral);
    }

    /** §F7. A slender flange's lost width is taken from both flanges, as in the Design Examples. */
    private double box(double lb, boolean major) {
        double flange = get(major ? "bt" : "ht");
        double web = get(major ? "ht" : "bt");
        double t = get(major ? "tf" : "tw");
        double depth = get(major ? "d" : "bf");
        double s = get(major ? "Sx" : "Sy");
        double inertia = get(major ? "Ix" : "Iy");
        double mp = fy * get(major ? "Zx" : "Zy");
        if (web > 5.70 * root()) {
            return Double.NaN;
        }
        double mn = min(mp, mp - (mp - fy * s) * (0.305 * web / root() - 0.738) * (web > 2.42 * root() ? 1 : 0));
        if (flange > (section.isWelded() ? 1.49 : 1.40) * root()) {
            double be = min(flange * t, 1.92 * t * root() * (1 - (section.isWelded() ? 0.34 : 0.38) / flange * root()));
            mn = min(mn, fy * (s - 2 * (flange * t - be) * t * pow((depth - t) / 2, 2) / (depth / 2)));
        } else if (flange > 1.12 * root()) {
            mn = min(mn, mp - (mp - fy * s) * (3.57 * flange / root() - 4.0));
        }
        double stiffness = E * get(major ? "ry" : "rx") * sqrt(get("J") * get("A"));
        double lp = 0.13 * stiffness / mp;
        double lr = 2 * stiffness / (0.7 * fy * s);
        return inertia <= get(major ? "Iy" : "Ix") || lb <= lp
                ? mn
                : min(mn, lb <= lr ? between(mp, 0.7 * fy * s, lb, lp, lr) : 2 * stiffness / lb);
    }

    /** §F8. */
    private double pipe() {
        double dt = get("bt");
        double mp = fy * get("Zx");
        return dt >= 0.45 * E / fy
                ? Double.NaN
                : dt <= 0.07 * E / fy
                        ? mp
                        : min(mp, (dt <= 0.31 * E / fy ? 0.021 * E / dt + fy : 0.33 * E / dt) * get("Sx"));
    }

    /** F9-10, with B of F9-11 or F9-12. */
    private double teeBuckling(double lb, int sign) {
        double b = sign * 2.3 * get("d") / lb * sqrt(get("Iy") / get("J"));
        return lb == 0 ? Double.POSITIVE_INFINITY : 1.95 * E / lb * sqrt(get("Iy") * get("J")) * (b + sqrt(1 + b * b));
    }

    /** F9-2, F9-6 to F9-9, F9-14 and F9-15. */
    private double teeFlangeCompressed(double lb) {
        double my = fy * get("Sx");
        double mp = min(fy * get("Zx"), 1.6 * my);
        double sxc = get("Ix") / get("y");
        double bt = get("bt");
        double local = bt <= 0.38 * root()
                ? mp
                : bt <= root() ? between(mp, 0.7 * fy * sxc, bt, 0.38 * root(), root()) : 0.7 * E * sxc / (bt * bt);
        double lp = 1.76 * get("ry") * root();
        double lr = 1.95
                * E
                / fy
                * sqrt(get("Iy") * get("J"))
                / get("Sx")
                * sqrt(2.36 * fy / E * get("d") * get("Sx") / get("J") + 1);
        return min(min(mp, local), lb <= lp ? mp : lb <= lr ? between(mp, my, lb, lp, lr) : teeBuckling(lb, 1));
    }

    /** F9-4, F9-13 and F9-16 to F9-19. */
    private double teeStemCompressed(double lb) {
        double stem = get("d") / get("tw");
        double fcr = stem <= 0.84 * root()
                ? fy
                : stem <= 1.52 * root() ? (1.43 - 0.515 * stem / root()) * fy : 1.52 * E / (stem * stem);
        return min(fcr * get("Sx"), teeBuckling(lb, -1));
    }

    /** §F10 for equal legs about a geometric axis, with the toe in compression. */
    private double angle(double lb) {
        double b = get("bf");
        double t = get("tf");
        double bt = get("bt");
        double sc = (lb == 0 ? 1 : 0.8) * get("Sx");
        double my = fy * sc;
        double local = bt <= 0.54 * root()
                ? 1.5 * my
                : bt <= 0.91 * root() ? my * (2.43 - 1.72 * bt / root()) : 0.71 * E / (bt * bt) * sc;
        double mcr = 0.58 * E * pow(b, 4) * t / (lb * lb) * (sqrt(1 + 0.88 * pow(lb * t / (b * b), 2)) - 1);
        double lateral =
                lb == 0 ? local : my / mcr <= 1 ? (1.92 - 1.17 * sqrt(my / mcr)) * my : (0.92 - 0.17 * mcr / my) * mcr;
        return get("d") == b ? min(local, lateral) : Double.NaN;
    }

    /** G2-9 to G2-11. */
    private double cv2(double slenderness, double kv) {
        double limit = sqrt(kv * E / fy);
        return slenderness <= 1.10 * limit
                ? 1
                : slenderness <= 1.37 * limit
                        ? 1.10 * limit / slenderness
                        : 1.51 * kv * E / (slenderness * slenderness * fy);
    }

    /** Whether §G2.1 (a) gives the web φ = 1 and Ω = 1.5. */
    boolean hasStockyRolledWeb() {
        return section.is(Shape.Kind.I) && !section.isWelded() && get("ht") <= 2.24 * root();
    }

    /** G2-1, G3-1, G4-1 and G5-1. */
    double webShear(double span) {
        double tw = get("tw");
        return switch (section.shape().kind()) {
            case I, CHANNEL -> 0.6 * fy * get("d") * tw * min(1, 1.10 * sqrt(5.34 * E / fy) / get("ht"));
            case BOX -> 0.6 * fy * 2 * get("ht") * tw * tw * cv2(get("ht"), 5);
            case PIPE -> pipeShearStress(span, 1.60, 0.78) * get("A") / 2;
            default -> angles() * 0.6 * fy * get("d") * tw * cv2(get("d") / tw, 1.2);
        };
    }

    /** G4-1, G5-1 and G6-1. */
    double flangeShear(double span) {
        double flange = 0.6 * fy * get("bf") * get("tf") * cv2(get("bt"), 1.2);
        return switch (section.shape().kind()) {
            case BOX -> 0.6 * fy * 2 * get("bt") * pow(get("tf"), 2) * cv2(get("bt"), 5);
            case PIPE -> webShear(span);
            case TEE, ANGLE -> flange;
            default -> 2 * flange;
        };
    }

    /** G5-2 and H3-2 differ only in their two coefficients. */
    private double pipeShearStress(double span, double shortPipe, double longPipe) {
        return min(
                0.6 * fy,
                max(
                        shortPipe * E / (sqrt(span / get("d")) * pow(get("bt"), 1.25)),
                        longPipe * E / pow(get("bt"), 1.5)));
    }

    /** H3-1 to H3-5, for tubes only. */
    double torsion(double span) {
        double t = min(get("tw"), get("tf"));
        if (section.is(Shape.Kind.PIPE)) {
            return pipeShearStress(span, 1.23, 0.60) * PI * pow(get("d") - t, 2) * t / 2;
        }
        double ht = max(get("ht"), get("bt"));
        double fcr = ht <= 2.45 * root()
                ? 0.6 * fy
                : ht <= 3.07 * root() ? 0.6 * fy * 2.45 * root() / ht : 0.458 * PI * PI * E / (ht * ht);
        double c = 2 * (get("bf") - get("tw")) * (get("d") - get("tf")) * t - 4.5 * (4 - PI) * pow(t, 3);
        return section.is(Shape.Kind.BOX) ? fcr * c : Double.NaN;
    }
}
