package org.cimbra.norm.agies.nr.components;

import static org.cimbra.norm.agies.nr.components.Texts.TEXT;

import java.util.List;
import java.util.Map;
import org.cimbra.base.Dimension;
import org.cimbra.base.Messages;
import org.cimbra.norm.ComponentMethod;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.Worksheet;
import org.openide.util.lookup.ServiceProvider;

/** The component tables of NR-3:2000. */
@ServiceProvider(service = ComponentMethod.class, position = 10)
public final class Chapter7 implements ComponentMethod {
    @Override
    public String id() {
        return "nr3";
    }

    @Override
    public Messages messages() {
        return TEXT;
    }

    @Override
    public boolean belongsTo(String normId) {
        return normId.equals("agies-nr-2000");
    }

    @Override
    public List<Type> types() {
        return Row.WRITTEN.stream()
                .map(written -> {
                    Row row = Row.of(written.text("id"));
                    return new Type(
                            written.text("id"),
                            TEXT.get("family." + written.text("family")),
                            TEXT.get("group." + written.text("id")),
                            row.factors(),
                            row.clause(),
                            written.text("asce7").isEmpty() ? Map.of() : Map.of("asce7", written.text("asce7")));
                })
                .toList();
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.choice(
                        Parameter.Group.BUILDING, "mounting", List.of("direct", "restrained", "elastic", "ground")),
                Parameter.number(Parameter.Group.BUILDING, "stiffness", Dimension.FORCE_PER_LENGTH),
                Parameter.number(Parameter.Group.BUILDING, "period", Dimension.SECONDS));
    }

    @Override
    public Sizer begin(Worksheet sheet, Host host) {
        return new Chapter7Forces(sheet, host);
    }
}
