package org.cimbra.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import org.cimbra.base.Diagnostic;
import org.cimbra.base.Dimension;
import org.cimbra.base.Display;
import org.cimbra.base.ForceUnit;
import org.cimbra.base.LengthUnit;
import org.cimbra.base.Quantity;
import org.cimbra.base.Units;
import org.junit.jupiter.api.Test;

class JsonOutputTest {
    private static String written(Consumer<JsonOutput> members) {
        StringWriter out = new StringWriter();
        JsonOutput.write(out, members);
        return out.toString().replace('"', '\'');
    }

    @Test
    void writesOneObjectOnOneLineWithoutANegativeZero() {
        assertThat(written(json -> {
                    json.put("name", "Ñ\n\\");
                    json.object("case", () -> {
                        json.put("ux", -0.0);
                        json.put("peak", true);
                    });
                    json.objects("modes", List.of(1, 2), mode -> json.put("n", mode.intValue()));
                }))
                .isEqualTo("{'name':'Ñ\\n\\\\','case':{'ux':0.0,'peak':true},'modes':[{'n':1},{'n':2}]}\n");
    }

    @Test
    void everyNumberReadsBackExactly() {
        new Random(1)
                .longs(200)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(number -> assertThat(Double.parseDouble(
                                written(json -> json.put("n", number)).replaceAll("\\{'n':|}", "")))
                        .isEqualTo(number));
    }

    @Test
    void aDiagnosticIsInTheReadersUnitsAndNamesItsPlace() {
        Diagnostic warning =
                Diagnostic.warning("long", new Quantity(2, Dimension.LENGTH)).at("members", "V1");
        assertThat(written(json -> json.diagnostics(
                                List.of(warning), new Display(Locale.ENGLISH, new Units(ForceUnit.KN, LengthUnit.CM))))
                        .replace(", ", ","))
                .isEqualTo(
                        "{'diagnostics':[{'severity':'warning','code':'long','message':'200 cm','place':['members','V1']}]}\n");
    }
}
