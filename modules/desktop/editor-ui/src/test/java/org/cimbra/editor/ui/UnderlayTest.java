package org.cimbra.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cimbra.base.LengthUnit;
import org.cimbra.dxf.Dxf;
import org.cimbra.model.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnderlayTest {
    @Test
    void aDxfGivesItsLinesBlocksAndUnit(@TempDir Path folder) throws IOException {
        String text =
                "0 SECTION 2 HEADER 9 $INSUNITS 70 5 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 B 10 1 20 0 0 LINE 10 1 20 0 11 3 21 0 0 ENDBLK 0 ENDSEC 0 SECTION 2 ENTITIES 0 INSERT 2 B 10 10 20 10 50 90 0 LWPOLYLINE 70 1 10 0 20 0 10 2,5 20 0 10 0 20 4 0 TEXT 1 Ñ 0 ENDSEC 0 EOF"
                        .replace(" ", "\r\n");
        Dxf drawing = Dxf.read(Files.writeString(folder.resolve("a.dxf"), text, Charset.forName("windows-1252")));
        assertThat(drawing.unit()).contains(LengthUnit.CM);
        assertThat(drawing.lines().get(0).get(1).minus(new Vector3(10, 12, 0)).length())
                .isLessThan(1e-9);
        assertThat(drawing.lines().get(1))
                .containsExactly(Vector3.ZERO, new Vector3(2.5, 0, 0), new Vector3(0, 4, 0), Vector3.ZERO);
        assertThat(drawing.skipped()).containsEntry("TEXT", 1);
        Path cut = Files.writeString(folder.resolve("b.dxf"), text.substring(0, text.indexOf("TEXT") + 4));
        assertThatThrownBy(() -> Dxf.read(cut)).hasMessageContaining("stops before its end");
    }
}
