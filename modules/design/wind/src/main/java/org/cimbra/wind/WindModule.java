package org.cimbra.wind;

import static org.cimbra.wind.Texts.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.trace.Calculation;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.base.Direction;
import org.cimbra.base.LoadType;
import org.cimbra.design.DesignContext;
import org.cimbra.design.DesignModule;
import org.cimbra.document.Json;
import org.cimbra.model.LoadCase;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Worksheet;
import org.cimbra.project.Field;
import org.cimbra.project.Item;
import org.cimbra.project.Registry;
import org.cimbra.solver.Mode;
import org.openide.util.lookup.ServiceProvider;

/** Makes the project's wind and ash into load cases. */
@ServiceProvider(service = DesignModule.class, position = 50)
public final class WindModule implements DesignModule {
    @Override
    public List<Field> keys() {
        return List.of(Field.object(WindParts.WIND), Field.object(WindParts.ASH));
    }

    @Override
    public boolean appliesTo(Json.Obj project) {
        return keys().stream().anyMatch(key -> project.at(key.key()).isPresent());
    }

    @Override
    public boolean addsLoads() {
        return true;
    }

    @Override
    public Design design(DesignContext context) {
        ModuleSheets sheets = context.sheets("wind", List.of(TEXT), List.of(), context.findings());
        Roof roof = new Roof(context.model());
        List<LoadCase> cases = new ArrayList<>();
        List<Map<String, Double>> winds = new ArrayList<>();
        Registry<CladdingPressure> items = new Registry<>(WindParts.ITEMS);
        if (context.project().has(WindParts.WIND.key())) {
            Item settings = context.project().object(WindParts.WIND);
            Worksheet sheet = sheets.general(settings);
            WindParameters parameters = new WindParameters(sheet, settings, context.model(), roof);
            items.readFrom(context.project(), item -> CladdingPressure.design(item, sheets, parameters));
            if (settings.chooses("enclosure", "open")) {
                sheet.notChecked(TEXT.get("check.main"), WindParameters.RECALLED, TEXT.get("open"));
            } else {
                MainWindForceSystem main =
                        new MainWindForceSystem(context, parameters, roof, settings.number("parapet", 0));
                for (Direction direction : Direction.values()) {
                    OptionalDouble period = context.analysis().modes().stream()
                            .max(Comparator.comparingDouble(
                                    mode -> mode.along(direction).massRatio()))
                            .stream()
                            .mapToDouble(Mode::period)
                            .findFirst();
                    main.addCasesAlong(direction, parameters.along(sheet.in(direction), direction, period, settings));
                }
                main.addDiagonalCases();
                cases.addAll(main.cases);
                winds.addAll(main.winds);
                if (context.axes().isTurned()) {
                    sheet.notChecked(
                            TEXT.get("check.faces"),
                            WindParameters.MAIN,
                            TEXT.get("turned", context.axes().degrees()));
                }
                if (roof.area() == 0) {
                    sheet.notChecked(TEXT.get("check.roof"), WindParameters.MAIN, TEXT.get("no-roof"));
                }
            }
        }
        if (context.project().has(WindParts.ASH.key())) {
            Item settings = context.project().object(WindParts.ASH);
            if (roof.area() == 0) {
                throw settings.invalid(TEXT.get("no-roof"));
            }
            Calculation ash = new Calculation(
                    sheets.general(settings).under("ash"), WindParameters.GLOSSARY, Basis.norm("NSE 7.5-2018 §4.2"));
            ash.entered("thickness", settings.number("thickness"));
            ash.entered("unitWeight", settings.number("unitWeight"));
            cases.add(roof.gravityLoad("AR", LoadType.ASH, ash.of("ashPressure", "thickness * unitWeight")));
            ash.measured("roofArea", roof.area());
        }
        return new WindDesign(context.model(), cases, winds, items.values(), sheets.trace());
    }
}
