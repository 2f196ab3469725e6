package org.cimbra.etabs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cimbra.base.InputException;
import org.cimbra.model.LoadCase;
import org.cimbra.model.Model;
import org.cimbra.model.read.ModelReader;
import org.cimbra.project.Findings;

/** Small ETABS text models in kN and m. */
final class E2kSamples {
    static final String CANTILEVER = """
        $ CONTROLS
          UNITS "KN" "M" "C"
          STORY "Planta ñ" HEIGHT 3.5
          STORY "Base" ELEV 0
          MATERIAL "C" TYPE "Concrete" WEIGHTPERVOLUME 0
          MATERIAL "C" SYMTYPE "Isotropic" E 2.5E+07 U 0.2
          FRAMESECTION "S" MATERIAL "C" SHAPE "General" AREA 0.2 I33 0.004 I22 0.001 TORSION 0.002
          POINT "1" 0 0
          LINE "C1" COLUMN "1" "1" 1
          POINTASSIGN "1" "Base" RESTRAINT "UX UY UZ RX RY RZ"
          LINEASSIGN "C1" "Planta ñ" SECTION "S" PROPMODI22 0.5 WOBBLE 3
          LINKASSIGN "L1" "Planta ñ" LINKPROP "K"
          LOADPATTERN "D" TYPE "Dead" SELFWEIGHT 0
          POINTLOAD "1" "Planta ñ" TYPE "FORCE" LC "D" FZ -98.0665
          MASSSOURCE "M" INCLUDEELEMENTS "No" INCLUDELOADS "Yes" ISDEFAULT "Yes"
          MASSSOURCELOAD "M" "D" 1
          END
        """;

    /** The areas F (the floor) and W (under beam B1) are drawn, and wait for an assignment. */
    private static final String BAY = """
        UNITS 'KN' 'M' 'C'
        STORY 'N1' HEIGHT 3
        STORY 'Base' ELEV 0
        MATERIAL 'C' WEIGHTPERVOLUME 24 E 2.5E7 U 0.2
        FRAMESECTION 'COLUMN' MATERIAL 'C' SHAPE 'Concrete Rectangular' D 0.6 B 0.4
        FRAMESECTION 'BEAM' MATERIAL 'C' SHAPE 'Concrete Rectangular' D 0.5 B 0.3
        SHELLPROP 'SLAB' PROPTYPE 'Slab' MATERIAL 'C' MODELINGTYPE 'Membrane' SLABTHICKNESS 0.1
        SHELLPROP 'WALL' PROPTYPE 'Wall' MATERIAL 'C' MODELINGTYPE 'ShellThin' WALLTHICKNESS 0.2
        POINT '1' 0 0
        POINT '2' 6 0
        POINT '3' 6 5
        POINT '4' 0 5
        AREA 'F' FLOOR 4 '1' '2' '3' '4' 0 0 0 0
        AREA 'W' PANEL 4 '1' '2' '2' '1' 1 1 0 0
        LOADPATTERN 'L' TYPE 'Live' SELFWEIGHT 0
        """
            + IntStream.rangeClosed(1, 4)
                    .mapToObj(k -> """
        LINE 'C%1$d' COLUMN '%1$d' '%1$d' 1
        LINE 'B%1$d' BEAM '%1$d' '%2$d' 0
        POINTASSIGN '%1$d' 'Base' RESTRAINT 'UX UY UZ RX RY RZ'
        LINEASSIGN 'C%1$d' 'N1' SECTION 'COLUMN'
        LINEASSIGN 'B%1$d' 'N1' SECTION 'BEAM'
        """.formatted(k, k % 4 + 1))
                    .collect(Collectors.joining());

    private E2kSamples() {}

    /** A frame of 6 by 5 m and 3 m high, with more lines in single quotes. Its members are C1, B1, C2, B2 and so on. */
    static EtabsImport bay(String... lines) {
        return EtabsImport.parse((BAY + String.join("\n", lines) + "\nEND\n").replace('\'', '"'), "bay");
    }

    static Model model(EtabsImport imported) {
        Findings findings = new Findings();
        return ModelReader.read(imported.project(), findings).orElseThrow(() -> new InputException(findings.list()));
    }

    static String notes(EtabsImport imported) {
        return imported.notes().stream().map(note -> note.message().english()).collect(Collectors.joining("\n"));
    }

    /** The six components of a case's resultant about the origin, in kN and m. Applied moments are left out. */
    static double[] resultant(Model model, LoadCase loads) {
        double[] sum = new double[6];
        loads.forEachForce(
                model,
                (at, force) -> IntStream.range(0, 6)
                        .forEach(i -> sum[i] += (i < 3 ? force : at.cross(force)).component(i % 3) / 1000));
        return sum;
    }

    static void near(double expected, double found) {
        assertThat(found).isCloseTo(expected, withinPercentage(1e-3));
    }
}
