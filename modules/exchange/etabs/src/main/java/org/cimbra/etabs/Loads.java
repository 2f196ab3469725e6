package org.cimbra.etabs;

import static org.cimbra.etabs.Texts.TEXT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cimbra.base.LoadType;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.model.LocalAxes;
import org.cimbra.model.SpanLoad;
import org.cimbra.model.Vector3;

/** Load patterns with their loads, the mass source and P-Delta. */
final class Loads {
    /** The lists of one load case. */
    private record LoadPattern(Entry entry, String id, Optional<LoadType> type, Map<String, List<Json>> lists) {
        void add(String list, Json.Obj load) {
            lists.computeIfAbsent(list, first -> new ArrayList<>()).add(load);
        }
    }

    private final Source source;
    private final Levels levels;
    private final Joints joints;
    private final Map<String, LoadPattern> patterns = new LinkedHashMap<>();
    private final Map<String, Double> massFactors = new LinkedHashMap<>();
    private final List<Json> masses = new ArrayList<>();
    private final Entry massSource;

    Loads(Source source, Levels levels, Joints joints) {
        this.source = source;
        this.levels = levels;
        this.joints = joints;
        boolean old = source.statements("LOADPATTERN").isEmpty();
        source.all(old ? "LOADCASE" : "LOADPATTERN", 1)
                .forEach((key, entry) -> patterns.put(
                        key,
                        new LoadPattern(
                                entry,
                                entry.name().matches("(service-)?(E|RS)[XY]([+-]e)?|AR|HIST")
                                        ? entry.name() + "*"
                                        : entry.name(),
                                type(entry),
                                new LinkedHashMap<>())));
        Collection<Entry> sources = source.all("MASSSOURCE", 1).values();
        massSource = sources.stream()
                .filter(each -> each.statements.stream()
                        .anyMatch(line -> new Entry(1).add(line).isYes("ISDEFAULT")))
                .findFirst()
                .or(() -> sources.stream().findFirst())
                .orElse(source.settings("MASSOPTIONS"));
        if (massSource.isYes("INCLUDELOADS") || massSource.word("SOURCE").contains("LOADS")) {
            source.statements("MASSSOURCELOAD").stream()
                    .filter(line -> line.text(0).equalsIgnoreCase(massSource.name()))
                    .forEach(line -> massFactors.merge(pattern(line.text(1), line).id, line.number(2), Double::sum));
            factors(source.settings("MASSOPTIONS"), massFactors);
        }
        source.statements("MASSSOURCELOAD");
    }

    private void factors(Entry settings, Map<String, Double> factors) {
        settings.has("LOAD FACTOR");
        settings.statements.stream()
                .map(line -> new Entry(0).add(line))
                .filter(line -> line.has("LOAD"))
                .forEach(line -> factors.merge(
                        pattern(line.text("LOAD"), line.first()).id, line.number("FACTOR", 1), Double::sum));
    }

    private Optional<LoadType> type(Entry pattern) {
        String type = pattern.word("TYPE");
        if (type.matches("(SEISMIC|QUAKE|NOTIONAL).*")) {
            source.omissions.dropped(pattern.line(), Omissions.Effect.NONE, "seismic");
            return Optional.empty();
        }
        if (type.equals("SNOW")) {
            source.omissions.approximated(pattern.line(), Omissions.Effect.LOADS, "snow");
        }
        return Optional.of(
                type.contains("DEAD")
                        ? LoadType.DEAD
                        : type.matches("ROOF.*|SNOW")
                                ? LoadType.ROOF
                                : type.contains("LIVE")
                                        ? LoadType.LIVE
                                        : type.equals("WIND") ? LoadType.WIND : LoadType.OTHER);
    }

    private LoadPattern pattern(String name, Statement user) {
        return Optional.ofNullable(patterns.get(Source.key(name)))
                .orElseThrow(() -> user.error(TEXT.get("undefined", "LOADPATTERN", name)));
    }

    private LoadPattern pattern(Entry load) {
        return pattern(load.text("LC LOADPAT"), load.first());
    }

    private static Json.Obj with(Json.Obj load, String prefix, String suffix, Vector3 vector, boolean zeros) {
        Json.Obj all = load;
        for (int axis = 0; axis < 3; axis++) {
            all = Math.abs(vector.component(axis)) > 1e-12 * vector.length() || zeros
                    ? all.with(prefix + "xyz".charAt(axis) + suffix, Levels.rounded(vector.component(axis)))
                    : all;
        }
        return all;
    }

    private void onNearest(LoadPattern pattern, Vector3 point, Vector3 force, Statement user) {
        pattern.add(
                "jointLoads",
                with(Json.Obj.EMPTY.with("joint", joints.nearest(point, user).id), "f", "", force, false));
    }

    private void unknown(Entry load) {
        load.each();
        source.omissions.dropped(
                load.line(),
                massFactors.containsKey(load.text("LC")) ? Omissions.Effect.MASS : Omissions.Effect.LOADS,
                "load",
                load.text("TYPE"),
                load.text("DIR"));
    }

    /** The points that have loads. */
    Set<Joints.Node> loadedPoints() {
        return source.statements("POINTLOAD").stream()
                .map(load -> joints.at(load.text(0), levels.index(load.text(1), load), load))
                .collect(Collectors.toSet());
    }

    /** The masses that are assigned to points. */
    void addedMasses(Diaphragms diaphragms) {
        for (Entry entry : source.all("POINTASSIGN", 2).values()) {
            double mass = entry.number("MASSUXUY", 0);
            double inertia = entry.number("MASSRZ", 0);
            entry.has("MASSUZ");
            if (mass + inertia > 0
                    && !massSource.word("INCLUDEADDEDMASS").equals("NO")
                    && !massSource.word("SOURCE").equals("LOADS")) {
                Joints.Node node = joints.at(entry.name(), levels.index(entry.story(), entry.first()), entry.first());
                masses.add(
                        diaphragms.ties(node)
                                ? Json.Obj.EMPTY
                                        .with("story", levels.names.get(levels.at(node.at.z())))
                                        .with("mass", mass)
                                        .with("x", node.at.x())
                                        .with("y", node.at.y())
                                        .with("inertia", inertia)
                                : Json.Obj.EMPTY
                                        .with("joint", joints.nearest(node.at, entry.first()).id)
                                        .with("mass", mass));
                if (entry.number("MASSUZ", 0) > 0 || (inertia > 0 && !diaphragms.ties(node))) {
                    source.omissions.approximated(entry.line(), Omissions.Effect.MASS, "point-mass");
                }
            }
        }
    }

    void onPoints(Diaphragms diaphragms) {
        for (Entry load : source.each("POINTLOAD", 2)) {
            LoadPattern pattern = pattern(load);
            int level = levels.index(load.story(), load.first());
            Joints.Node node = joints.at(load.name(), level, load.first());
            Vector3 force = new Vector3(load.number("FX", 0), load.number("FY", 0), load.number("FZ", 0));
            Vector3 moment = new Vector3(load.number("MX", 0), load.number("MY", 0), load.number("MZ", 0));
            if (!load.word("TYPE").matches("FORCE|")) {
                unknown(load);
            } else if (!node.isConnected()
                    && diaphragms.ties(node)
                    && massFactors.containsKey(pattern.id)
                    && force.z() < 0) {
                masses.add(Json.Obj.EMPTY
                        .with("story", levels.names.get(level))
                        .with("mass", -force.z() * massFactors.get(pattern.id) / (Units.GRAVITY * levels.metre))
                        .with("x", node.at.x())
                        .with("y", node.at.y()));
                source.omissions.approximated(load.line(), Omissions.Effect.LOADS, "mass-point");
            } else {
                if (!node.isConnected()) {
                    source.omissions.approximated(load.line(), Omissions.Effect.LOADS, "nearest");
                }
                node.kept = true;
                pattern.add(
                        "jointLoads",
                        with(
                                with(
                                        Json.Obj.EMPTY.with(
                                                "joint",
                                                (node.isConnected() ? node : joints.nearest(node.at, load.first())).id),
                                        "f",
                                        "",
                                        force,
                                        false),
                                "m",
                                "",
                                moment,
                                false));
            }
        }
    }

    /** A unit load in a named direction, times the share of the length or area that a projected one acts on. */
    private static Optional<Vector3> direction(String name, LocalAxes axes, ToDoubleFunction<Vector3> projection) {
        return Optional.ofNullable(Map.of(
                                "GRAV",
                                Vector3.UP.times(-1),
                                "X",
                                Vector3.UNIT_X,
                                "Y",
                                new Vector3(0, 1, 0),
                                "Z",
                                Vector3.UP,
                                "1",
                                axes.one(),
                                "2",
                                axes.two(),
                                "3",
                                axes.three())
                        .get(name.replaceFirst("ITY|GLOBAL-?|LOCAL-?", "").replaceFirst(" ?PROJ.*", "")))
                .map(unit -> name.contains("PROJ") ? unit.times(projection.applyAsDouble(unit)) : unit);
    }

    void onLines(Frames frames) {
        for (Entry load : source.each("LINELOAD", 2)) {
            Frames.Frame frame = frames.all.get(Source.key(load.name(), load.story()));
            String type = load.word("TYPE");
            Optional<Vector3> unit = frame == null
                    ? Optional.empty()
                    : direction(
                            load.word("DIR"),
                            frame.axes(),
                            way -> way.cross(frame.span().unit()).length());
            if (frame == null || unit.isEmpty() || !type.matches("UNIFF|TRAPF|POINTF")) {
                unknown(load);
                continue;
            }
            double length = frame.span().length();
            ToDoubleFunction<Double> place = share -> Levels.rounded(length * Math.max(0, Math.min(1, share)));
            SpanLoad span = type.equals("POINTF")
                    ? SpanLoad.point(
                            place.applyAsDouble(load.number("RDIST")),
                            unit.get().times(load.number("FVAL")))
                    : new SpanLoad(
                            place.applyAsDouble(load.number("RDSTART", 0)),
                            place.applyAsDouble(load.number("RDEND", 1)),
                            unit.get().times(load.number("FSTART FVAL")),
                            unit.get().times(load.number("FEND FVAL")));
            LoadPattern pattern = pattern(load);
            Json.Obj written = Json.Obj.EMPTY.with("member", frame.id());
            if (!type.equals("POINTF") && span.to() - span.from() < joints.tolerance / 2) {
                continue;
            }
            if (frame.section().isEmpty()) {
                span.asPoints((at, force) ->
                        onNearest(pattern, frame.i().at.plus(frame.span().times(at / length)), force, load.first()));
                source.omissions.approximated(load.line(), Omissions.Effect.LOADS, "nearest");
            } else if (span.isPoint()) {
                pattern.add("memberLoads", with(written.with("at", span.from()), "f", "", span.first(), false));
            } else {
                written = with(written, "w", "", span.first(), false);
                pattern.add(
                        "memberLoads",
                        type.equals("UNIFF")
                                ? written
                                : with(
                                        written.with("from", span.from()).with("to", span.to()),
                                        "w",
                                        "End",
                                        span.last(),
                                        true));
            }
        }
    }

    void onAreas(Areas areas) {
        for (Entry load : source.each("AREALOAD", 2)) {
            Areas.Area area = areas.all.get(Source.key(load.name(), load.story()));
            if (area == null || area.normal().length() == 0) {
                unknown(load);
            } else if (load.word("TYPE").equals("UNIFLOADSET")) {
                source.named(
                                "SHELLUNIFORMLOADSET",
                                load.first().text(load.first().keys(2).getOrDefault("TYPE", 0) + 1),
                                load.first())
                        .each()
                        .forEach(part ->
                                applyPressure(area, pattern(part), Vector3.UP.times(-part.number("VALUE")), load));
            } else {
                Vector3 normal = area.normal()
                        .unit()
                        .times(
                                area.slabs().isEmpty()
                                        ? 1
                                        : Math.signum(area.normal().z()));
                direction(load.word("DIR"), new LocalAxes(normal, normal, normal), way -> Math.abs(way.dot(normal)))
                        .filter(unit -> load.word("TYPE").equals("UNIFF")
                                && !load.word("DIR").matches("[12]"))
                        .ifPresentOrElse(
                                unit -> applyPressure(area, pattern(load), unit.times(load.number("FVAL")), load),
                                () -> unknown(load));
            }
        }
        source.all("SHELLUNIFORMLOADSET", 1);
        areas.weights.forEach((area, weight) -> {
            for (LoadPattern pattern : patterns.values()) {
                if (pattern.entry.number("SELFWEIGHT", 0) != 0) {
                    lumpAtCorners(area, pattern, Vector3.UP.times(-weight * pattern.entry.number("SELFWEIGHT")));
                }
            }
            if (selfWeightIsMass()) {
                area.points()
                        .forEach(corner -> masses.add(Json.Obj.EMPTY
                                .with(
                                        "joint",
                                        joints.nearest(corner, area.entry().first()).id)
                                .with("mass", weight / area.corners().size() / (Units.GRAVITY * levels.metre))));
            }
        });
    }

    private void lumpAtCorners(Areas.Area area, LoadPattern pattern, Vector3 force) {
        area.points()
                .forEach(corner -> onNearest(
                        pattern,
                        corner,
                        force.times(1.0 / area.corners().size()),
                        area.entry().first()));
    }

    private void applyPressure(Areas.Area area, LoadPattern pattern, Vector3 pressure, Entry load) {
        if (!area.slabs().isEmpty() && pressure.flat().length() == 0) {
            area.slabs()
                    .forEach(id -> pattern.add(
                            "slabLoads", Json.Obj.EMPTY.with("slab", id).with("pressure", -pressure.z())));
        } else {
            lumpAtCorners(area, pattern, pressure.times(area.normal().length()));
            source.omissions.approximated(load.line(), Omissions.Effect.LOADS, "nearest");
        }
    }

    private boolean selfWeightIsMass() {
        return massSource.has("INCLUDEELEMENTS")
                ? massSource.isYes("INCLUDEELEMENTS")
                : !massSource.word("SOURCE").equals("LOADS");
    }

    Json.Obj written(Json.Obj project) {
        Map<String, Double> pDeltaFactors = pDeltaFactors();
        List<Json> cases = new ArrayList<>();
        for (LoadPattern pattern : patterns.values()) {
            double selfWeight = pattern.entry.number("SELFWEIGHT", 0);
            if (massFactors.containsKey(pattern.id)
                    || pDeltaFactors.containsKey(pattern.id)
                    || (pattern.type.isPresent()
                            && (selfWeight != 0 || !pattern.lists.isEmpty() || pattern.type.get() != LoadType.WIND))) {
                Json.Obj loads = Json.Obj.EMPTY
                        .with("id", pattern.id)
                        .with("type", pattern.type.orElse(LoadType.OTHER).key());
                loads = selfWeight == 0 ? loads : loads.with("selfWeight", selfWeight);
                for (Map.Entry<String, List<Json>> list : pattern.lists.entrySet()) {
                    loads = loads.with(list.getKey(), new Json.Arr(list.getValue()));
                }
                cases.add(loads);
            }
        }
        Json.Obj options = Json.Obj.EMPTY
                .with("slabsAtJoints", new Json.Bool(true))
                .with("selfWeight", new Json.Bool(selfWeightIsMass()))
                .with(
                        "lateralOnly",
                        new Json.Bool(
                                massSource.has("LATERALONLY")
                                        ? massSource.isYes("LATERALONLY")
                                        : !massSource.isYes("INCLUDEVERTICALMASS")))
                .with(
                        "atStories",
                        new Json.Bool(
                                !massSource.word("LUMPATSTORIES STORYLEVELONLY").equals("NO")));
        massSource.has("INCLUDEADDEDMASS INCLUDELATERALMASS");
        Json.Obj loaded = project.adding(List.of("loadCases"), cases)
                .adding(List.of("masses"), masses)
                .with("massOptions", options);
        for (Map.Entry<String, Map<String, Double>> factors :
                List.of(Map.entry("massSource", massFactors), Map.entry("pDelta", pDeltaFactors))) {
            for (Map.Entry<String, Double> factor : factors.getValue().entrySet()) {
                loaded = loaded.with(List.of(factors.getKey(), factor.getKey()), Json.Num.of(factor.getValue()));
            }
        }
        return loaded;
    }

    private Map<String, Double> pDeltaFactors() {
        Entry settings = source.settings("PDELTA");
        Map<String, Double> factors = new LinkedHashMap<>();
        if (settings.word("METHOD").equals("ITERATIVE")) {
            factors(settings, factors);
        } else if (!settings.word("METHOD").matches("NONE|")) {
            factors.putAll(massFactors);
            patterns.values().stream()
                    .filter(pattern -> selfWeightIsMass() && pattern.entry.number("SELFWEIGHT", 0) > 0)
                    .findFirst()
                    .ifPresent(pattern -> factors.putIfAbsent(pattern.id, 1.0));
            source.omissions.approximated(settings.line(), Omissions.Effect.STIFFNESS, "p-delta-mass");
        }
        Optional<Entry> modal = source.all("LOADCASE", 1).values().stream()
                .filter(each -> each.word("TYPE").startsWith("MODAL"))
                .findFirst();
        if (!factors.isEmpty()
                && modal.filter(each -> !each.word("INITCOND").matches("PRESET|"))
                        .isPresent()) {
            source.omissions.dropped(settings.line(), Omissions.Effect.STIFFNESS, "p-delta");
            factors.clear();
        }
        return factors;
    }
}
