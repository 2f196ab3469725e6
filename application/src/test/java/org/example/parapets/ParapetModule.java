package org.example.parapets;

import java.util.List;
import org.cimbra.analysis.Design;
import org.cimbra.analysis.trace.ModuleSheets;
import org.cimbra.analysis.trace.Trace;
import org.cimbra.base.Dimension;
import org.cimbra.base.Messages;
import org.cimbra.design.DesignContext;
import org.cimbra.design.DesignModule;
import org.cimbra.document.Json;
import org.cimbra.norm.Basis;
import org.cimbra.norm.Value;
import org.cimbra.norm.Worksheet;
import org.cimbra.project.Field;
import org.cimbra.project.Part;

/** A small design module, written as any other would be: a parapet may be at most five times as high as it is thick. */
public final class ParapetModule implements DesignModule {
    static final Messages TEXT = Messages.beside(ParapetModule.class);

    private static final Basis RULE = Basis.assumed("Parapets §1");
    private static final Part PARAPETS = new Part(
            TEXT,
            "parapets",
            Field.text("id").required(),
            Field.text("story").dependsOn("stories"),
            Field.positive("height", Dimension.LENGTH),
            Field.positive("thickness", Dimension.LENGTH));

    record Parapets(Trace trace) implements Design {
        @Override
        public List<Trace> traces() {
            return List.of(trace);
        }
    }

    @Override
    public List<Field> keys() {
        return List.of(Field.list(PARAPETS));
    }

    @Override
    public boolean appliesTo(Json.Obj project) {
        return project.at(PARAPETS.key()).isPresent();
    }

    @Override
    public Design design(DesignContext context) {
        ModuleSheets sheets = context.sheets(name(), List.of(TEXT), List.of(), context.findings());
        context.project().each(PARAPETS, item -> {
            Worksheet sheet = sheets.item(item.text("id"), item);
            Value height = sheet.define("h", RULE).as("h", Dimension.LENGTH).entered(item.number("height"));
            Value thickness = sheet.define("t", RULE).as("t", Dimension.LENGTH).entered(item.number("thickness"));
            sheet.checkAtMost(
                    TEXT.get("check", item.text("id")),
                    sheet.define("slenderness", RULE).compute("h / t", height, thickness),
                    sheet.define("limit", RULE).is(5));
        });
        return new Parapets(sheets.trace());
    }
}
