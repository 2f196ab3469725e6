package org.cimbra.norm.agies.nse.components;

import static org.cimbra.norm.agies.nse.components.Texts.TEXT;

import java.util.List;
import java.util.stream.Stream;
import org.cimbra.base.Dimension;
import org.cimbra.base.Messages;
import org.cimbra.norm.ComponentMethod;
import org.cimbra.norm.Parameter;
import org.cimbra.norm.Worksheet;
import org.openide.util.lookup.ServiceProvider;

/** The component tables of ASCE 7-16. */
@ServiceProvider(service = ComponentMethod.class, position = 20)
public final class Chapter13 implements ComponentMethod {
    @Override
    public String id() {
        return "asce7";
    }

    @Override
    public Messages messages() {
        return TEXT;
    }

    @Override
    public boolean belongsTo(String normId) {
        return normId.equals("agies-nse-2018");
    }

    @Override
    public List<Type> types() {
        return Row.ALL.values().stream().map(Row::type).toList();
    }

    @Override
    public List<Parameter> parameters() {
        Parameter.Group group = Parameter.Group.BUILDING;
        return Stream.concat(
                        Stream.of(
                                Parameter.number(group, "Ip", Dimension.NONE).between(1, 1.5),
                                Parameter.number(group, "ap", Dimension.NONE).between(1, 2.5),
                                Parameter.number(group, "Rp", Dimension.NONE).between(1, 12),
                                Parameter.number(group, "Omega0", Dimension.NONE)
                                        .between(1, 3),
                                Parameter.number(group, "z", Dimension.LENGTH).between(-1000, 1000),
                                Parameter.number(group, "snubberGap", Dimension.LENGTH)
                                        .between(0, 1),
                                Parameter.number(group, "massHeight", Dimension.LENGTH)
                                        .between(0, 100),
                                Parameter.number(group, "runLength", Dimension.LENGTH)),
                        Stream.of("lifeSafety", "ductileAnchors", "attached", "flexibleConnections", "movable")
                                .map(key -> Parameter.flag(group, key)))
                .toList();
    }

    @Override
    public Sizer begin(Worksheet sheet, Host host) {
        return new Chapter13Forces(sheet, host);
    }
}
