package org.cimbra.analysis.loads;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cimbra.analysis.Design;
import org.cimbra.model.Combination;
import org.cimbra.model.EndForce;
import org.cimbra.model.Member;

/** The design of a module that arranges the live loads in patterns, or reduces them for single members. */
public interface LiveLoading extends Design {
    /** One arrangement. {@code cases} gives, by the id of a whole live case, that of the analysed case that stands in for it. */
    record Pattern(String id, Map<String, String> cases) {}

    List<Pattern> patterns();

    /** The factor, one at most, on a force of a member under a whole load case and under each of its patterns. */
    double reduction(Member member, String caseId, EndForce force);

    /** Each combination as it is and then, if it holds live load, with each pattern in place of that load. */
    static List<Combination> arranged(List<Combination> combinations, List<Design> designs) {
        List<Pattern> patterns = patternsOf(designs);
        List<Combination> all = new ArrayList<>();
        for (Combination whole : combinations) {
            all.add(whole);
            for (Pattern pattern : patterns) {
                Map<String, Double> factors = new LinkedHashMap<>();
                whole.factors()
                        .forEach((id, factor) -> factors.merge(
                                factor == 0 ? id : pattern.cases.getOrDefault(id, id), factor, Double::sum));
                if (!factors.equals(whole.factors())) {
                    all.add(new Combination(
                            whole.id() + "-" + pattern.id, factors, whole.clause(), whole.overstrength()));
                }
            }
        }
        return all;
    }

    static List<Pattern> patternsOf(List<Design> designs) {
        return designs.stream()
                .flatMap(design -> design instanceof LiveLoading live ? live.patterns().stream() : Stream.empty())
                .toList();
    }
}
