package org.cimbra.etabs;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cimbra.model.Outline;

/** Which stories are rigid, and which of their joints stay out. A story has one rigid body: the one with the most joints. */
final class Diaphragms {
    private final Levels levels;
    private final Map<Integer, String> rigid = new HashMap<>();
    private final Map<Joints.Node, String> names = new HashMap<>();

    Diaphragms(Source source, Levels levels, Joints joints, Areas areas) {
        this.levels = levels;
        Map<Integer, List<Map.Entry<Areas.Area, Outline>>> floors = areas.tied.stream()
                .collect(Collectors.groupingBy(
                        floor -> levels.at(floor.getKey().points().get(0).z())));
        Map<Integer, Map<String, Integer>> counts = new TreeMap<>();
        for (Joints.Node node : joints.all) {
            int level = levels.at(node.at.z());
            String name = !node.diaphragm.matches("|FROM ?(AREA|SHELL).*")
                    ? node.diaphragm
                    : floors.getOrDefault(level, List.of()).stream()
                            .filter(floor -> floor.getValue().covers(node.at))
                            .map(floor -> floor.getKey().entry().word("DIAPH"))
                            .findFirst()
                            .orElse("");
            Entry kind = source.all("DIAPHRAGM", 1).get(name);
            if (level > 0
                    && !name.matches("|DISCONNECTED|NONE")
                    && (kind == null || !kind.word("TYPE").replace("-", "").startsWith("SEMI"))) {
                names.put(node, name);
                counts.computeIfAbsent(level, first -> new TreeMap<>()).merge(name, 1, Integer::sum);
            }
        }
        counts.forEach((level, byName) -> {
            rigid.put(
                    level,
                    Collections.max(byName.entrySet(), Map.Entry.comparingByValue())
                            .getKey());
            byName.keySet().stream()
                    .filter(name -> !name.equals(rigid.get(level)))
                    .forEach(name -> source.omissions.approximated(
                            source.all("DIAPHRAGM", 1)
                                    .getOrDefault(name, new Entry(0))
                                    .line(),
                            Omissions.Effect.STIFFNESS,
                            "second-diaphragm",
                            name,
                            levels.names.get(level)));
        });
    }

    boolean isRigid(int level) {
        return rigid.containsKey(level);
    }

    boolean ties(Joints.Node node) {
        return names.containsKey(node) && names.get(node).equals(rigid.get(levels.at(node.at.z())));
    }

    boolean detaches(Joints.Node node) {
        return isRigid(levels.at(node.at.z())) && !ties(node);
    }
}
