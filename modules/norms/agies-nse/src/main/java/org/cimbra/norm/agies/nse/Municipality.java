package org.cimbra.norm.agies.nse;

import static org.cimbra.norm.agies.nse.Texts.TEXT;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cimbra.base.DataTable;
import org.cimbra.base.Spelling;
import org.cimbra.base.Text;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.Worksheet;

/** A row of the hazard table: a municipality or, where the 2018 model divides it, a part of one. */
record Municipality(DataTable.Row row) {
    private static final List<Municipality> ALL = DataTable.read(Municipality.class, "municipalities.txt").stream()
            .map(Municipality::new)
            .toList();

    String department() {
        return row.text("department");
    }

    /** The name of the part, or of the whole where it is not divided. */
    String name() {
        return row.text("part").isEmpty() ? row.text("town") : row.text("part");
    }

    static List<Parameter.Suggestion> suggestions() {
        return ALL.stream()
                .map(place -> new Parameter.Suggestion(
                        place.toString(), Map.of("municipality", place.name(), "department", place.department())))
                .toList();
    }

    /** The project's municipality, whatever its accents and capitals. A name that fits several places is refused. */
    static Municipality of(Worksheet sheet, boolean divided) {
        String typed = sheet.text("municipality");
        String folded = Spelling.fold(typed);
        List<Municipality> named = ALL.stream()
                .filter(place ->
                        place.names().anyMatch(name -> Spelling.fold(name).equals(folded)))
                .toList();
        if (named.isEmpty()) {
            Text suggestion = Spelling.suggestion(
                    typed, ALL.stream().map(Municipality::name).toList());
            throw sheet.refusal("municipality", TEXT.get("unknown-municipality", typed, suggestion));
        }
        List<String> departments =
                named.stream().map(Municipality::department).distinct().toList();
        if (sheet.has("department")) {
            String department = sheet.text("department");
            named = named.stream()
                    .filter(place -> withoutArticle(place.department()).equals(withoutArticle(department)))
                    .toList();
            if (named.isEmpty()) {
                throw sheet.refusal("department", TEXT.get("wrong-department", typed, department, departments));
            }
        } else if (departments.size() > 1) {
            throw sheet.refusal("department", TEXT.get("which-department", typed, departments));
        }
        if (divided && named.size() > 1) {
            throw sheet.refusal(
                    "municipality",
                    TEXT.get(
                            "which-part",
                            typed,
                            named.stream().map(Municipality::name).toList()));
        }
        return named.get(0);
    }

    private static String withoutArticle(String department) {
        return Spelling.fold(department).replaceFirst("^el ", "");
    }

    private Stream<String> names() {
        return Stream.concat(
                        Stream.of(row.text("town"), row.text("part")),
                        Stream.of(row.text("aliases").split(";", -1)))
                .filter(name -> !name.isEmpty());
    }

    @Override
    public String toString() {
        return name() + ", " + department();
    }
}
