package org.cimbra.model.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.cimbra.document.JsonReader;
import org.cimbra.model.Material;
import org.cimbra.project.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialKindTest {
    private final Findings findings = new Findings();

    private Material material(String keys) {
        return ModelReader.read(JsonReader.read("""
                {'format': 1, 'units': {'force': 'N', 'length': 'mm'}, 'materials': [{'id': 'M', 'nu': 0.2, %s}, {'id': 'unused', 'nu': 0.2, 'E': 1, 'fc': 1, 'Fy': 1}],
                 'sections': [{'id': 'S', 'material': 'M', 'shape': 'rectangle', 'width': 300, 'depth': 300}],
                 'joints': [{'id': 'A', 'x': 0, 'y': 0, 'z': 0, 'restraint': ['ux', 'uy', 'uz', 'rx', 'ry', 'rz']}, {'id': 'B', 'x': 0, 'y': 0, 'z': 3000}],
                 'members': [{'id': 'C', 'i': 'A', 'j': 'B', 'section': 'S'}]}""".formatted(keys).replace('\'', '"')), findings)
                .orElseThrow()
                .materials()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'E': 200000, 'Fy': 345 | STEEL
            'E': 200000 | STEEL
            'E': 25000, 'fc': 28 | CONCRETE
            'E': 3000, 'fm': 4 | MASONRY
            'E': 3000, 'allowable': {'shear': 0.1} | MASONRY
            'E': 25000, 'fc': 28, 'Fy': 420, 'kind': 'concrete' | CONCRETE
            'E': 200000, 'fc': 28, 'Fy': 345, 'kind': 'steel' | STEEL
            'E': 9000, 'allowable': {'bending': 8}, 'kind': 'timber' | TIMBER
            'E': 25000 |
            """)
    void theKindIsStatedOrFollowsFromTheStrengths(String keys, Material.Kind kind) {
        assertThat(material(keys).kind()).isEqualTo(Optional.ofNullable(kind));
        assertThat(findings.list()).isEmpty();
    }

    @Test
    void strengthsOfTwoKindsAreReported() {
        Material both = material("'E': 25000, 'fc': 28, 'Fy': 420");
        assertThat(both.kind()).isEmpty();
        assertThat(both.possibleKinds()).containsExactly(Material.Kind.STEEL, Material.Kind.CONCRETE);
        assertThat(findings.list()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("ambiguous-material");
            assertThat(warning.place()).containsExactly("materials", "M");
            assertThat(warning.message().english()).contains("\"kind\"", "\"steel\", \"concrete\"");
        });
    }
}
