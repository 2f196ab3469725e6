package org.cimbra.norm.agies.nse;

import static org.cimbra.norm.agies.nse.Texts.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cimbra.base.Direction;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Level;
import org.cimbra.norm.Structure;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;

/** NSE 7.5 chapter 10: whether a light or a minor frame may use a system that the table forbids. */
record LightFrames(Worksheet general, Structure structure, Direction direction, String protectionLevel) {
    /** The exception that holds, if one does. Each one that does not gets a warning with its reasons. */
    Optional<Value> allowing(String system) {
        String other = structure.directions().size() > 1
                ? general.in(direction.other()).text("system")
                : system;
        return judge("lightFrame", Clauses.LIGHT_FRAMES, light(system, other))
                .or(() -> protectionLevel.equals("E")
                        ? judge("minorFrame", Clauses.MINOR_FRAMES, minor(system, other))
                        : Optional.empty());
    }

    private Optional<Value> judge(String name, Basis basis, List<Text> faults) {
        Worksheet sheet = general.in(direction);
        Value holds = sheet.define(name, basis)
                .note(faults.isEmpty() ? TEXT.get("exception-duties") : Text.join(" ", faults))
                .decide(faults.isEmpty());
        if (!holds.flag()) {
            sheet.warn(
                    "exception-not-met",
                    TEXT.get("exception-not-met", basis.clause(), direction, Text.join(" ", faults)));
        }
        return Optional.of(holds).filter(Value::flag);
    }

    private List<Text> light(String system, String other) {
        List<Text> faults = new ArrayList<>();
        List<Level> levels = structure.levels();
        Level roof = levels.get(levels.size() - 1);
        if (!(system.matches("E1-(DI|BD)") && other.matches("E[13]-.*"))
                && !(system.equals("E3-RO") && other.startsWith("E1-"))) {
            faults.add(TEXT.get("fault.light-system"));
        }
        if (levels.size() > 2 || (levels.size() == 2 && levels.get(0).area() > 0.99 * roof.area())) {
            faults.add(TEXT.get("fault.levels", levels.size()));
        } else if (levels.size() == 2) {
            checkFloorWeight(levels.get(0), 175, faults);
            if (system.equals("E1-BD") || other.equals("E1-BD")) {
                faults.add(TEXT.get("fault.mezzanine"));
            }
        }
        if (structure.overallHeight() >= 20 && !(general.has("industrial") && general.flag("industrial"))) {
            faults.add(TEXT.get("fault.height", structure.overallHeight(), 20));
        }
        checkFloorWeight(roof, 100, faults);
        if (structure.overallHeight() > 9) {
            checkCladdingWeight(100, faults);
        }
        return faults;
    }

    private List<Text> minor(String system, String other) {
        List<Text> faults = new ArrayList<>();
        if (!system.equals("E1-DI") || !other.startsWith("E1-")) {
            faults.add(TEXT.get("fault.minor-system"));
        }
        if (structure.levels().size() > 3) {
            faults.add(TEXT.get("fault.levels", structure.levels().size()));
        }
        if (structure.overallHeight() > 10 + 1e-9) {
            faults.add(TEXT.get("fault.height", structure.overallHeight(), 10));
        }
        structure.levels().stream().limit(3).forEach(level -> checkFloorWeight(level, 200, faults));
        checkCladdingWeight(200, faults);
        return faults;
    }

    private static void checkFloorWeight(Level level, double most, List<Text> faults) {
        if (!(level.area() > 0 && level.deadLoad() > 0)) {
            faults.add(TEXT.get("fault.no-area", level.id()));
        } else if (level.deadLoad() / level.area() / Units.GRAVITY > most + 1e-9) {
            faults.add(TEXT.get("fault.weight", level.id(), level.deadLoad() / level.area() / Units.GRAVITY, most));
        }
    }

    private void checkCladdingWeight(double most, List<Text> faults) {
        if (!general.has("claddingWeight")) {
            faults.add(TEXT.get("fault.no-cladding"));
        } else if (general.number("claddingWeight") / Units.GRAVITY > most + 1e-9) {
            faults.add(TEXT.get("fault.cladding", general.number("claddingWeight") / Units.GRAVITY, most));
        }
    }
}
