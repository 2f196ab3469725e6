package org.cimbra.project;

import static org.cimbra.project.Texts.TEXT;

import org.cimbra.base.ForceUnit;
import org.cimbra.base.InputException;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.cimbra.document.Json;

/** What a project says about itself. It can be read even when the building in it cannot be analysed. */
public record ProjectHeader(String name, Units units) {
    /** The newest version of the file format. */
    public static final int FORMAT = 1;

    /** Throws {@link InputException} if the format or the units are missing or unknown. */
    public static ProjectHeader read(Json.Obj project) {
        Item item = Item.project(project, Units.SI, new Findings());
        Json written = item.require("format");
        double format = item.plainNumber("format", written);
        if (format > FORMAT) {
            throw item.error("newer-format", TEXT.get("newer-format", written.typed(), FORMAT));
        }
        if (format != FORMAT) {
            throw item.wrong("format", written, Text.of(String.valueOf(FORMAT)));
        }
        Units units =
                new Units(item.choice("units.force", ForceUnit.class), item.choice("units.length", LengthUnit.class));
        return new ProjectHeader(project.at("name").map(Json::typed).orElse(""), units);
    }
}
