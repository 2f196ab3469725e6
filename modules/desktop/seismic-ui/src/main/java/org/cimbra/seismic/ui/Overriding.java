package org.cimbra.seismic.ui;

import static org.cimbra.seismic.ui.Texts.TEXT;

import java.util.List;
import org.cimbra.analysis.trace.Content;
import org.cimbra.analysis.trace.Origin;
import org.cimbra.analysis.trace.Overrides;
import org.cimbra.analysis.trace.TracedValue;
import org.cimbra.base.TypedNumber;
import org.cimbra.base.Units;
import org.cimbra.document.Json;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.workbench.Workbench;

/** Writes and removes overrides, in a project or in the office profile. */
final class Overriding {
    private Overriding() {}

    static void inProject(Variant variant, TracedValue value, String typed, String reason) {
        Json override = override(value, typed, reason, Workbench.stored().units());
        variant.edit(
                TEXT.get("edit-override", value.label()),
                seismic -> seismic.with(List.of("overrides", value.id()), override));
    }

    static void inOffice(Variant variant, TracedValue value, String typed, String reason) {
        OfficeProfile office = Workbench.officeProfile();
        Workbench.saveOfficeProfile(
                office.with(normId(variant), value.id(), override(value, typed, reason, office.units())));
    }

    /** Removes the override with this id from the project or, if it is not there, from the office profile. */
    static void remove(Variant variant, String id) {
        if (variant.seismic().at("overrides", id).isPresent()) {
            variant.edit(TEXT.get("remove-override"), seismic -> seismic.without(List.of("overrides", id)));
        } else {
            Workbench.saveOfficeProfile(Workbench.officeProfile().without(normId(variant), id));
        }
    }

    /** Removes whichever override is in force for a value, though it may have been written for several. */
    static void remove(Variant variant, TracedValue value) {
        Overrides source = value.origin() == Origin.PROJECT_OVERRIDE
                ? Overrides.ofProject(variant.seismic(), Workbench.stored().units())
                : Workbench.officeProfile().overrides(normId(variant));
        source.idFor(value.scope(), value.name()).ifPresent(id -> remove(variant, id));
    }

    private static String normId(Variant variant) {
        return variant.seismic().textAt("norm").orElseThrow();
    }

    /** What is typed is in the project's units; it is stored in those of its destination. */
    private static Json override(TracedValue value, String typed, String reason, Units destination) {
        Json json = value.content() instanceof Content.Flag
                ? new Json.Bool(Boolean.parseBoolean(typed))
                : new Json.Str(typed);
        if (value.content() instanceof Content.Amount amount) {
            Units shown = Workbench.display().units();
            double number = TypedNumber.parse(typed);
            json = Json.Num.of(
                    shown.equals(destination)
                            ? number
                            : destination.fromSi(shown.toSi(number, amount.dimension()), amount.dimension()));
        }
        return reason.isBlank()
                ? json
                : Json.Obj.EMPTY.with(List.of("value"), json).with(List.of("reason"), new Json.Str(reason.strip()));
    }
}
