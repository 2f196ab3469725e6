package org.cimbra.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.cimbra.base.Display;
import org.cimbra.base.Text;
import org.cimbra.base.Units;
import org.junit.jupiter.api.Test;

class TypesetTest {
    private static final Display DISPLAY = new Display(Locale.ENGLISH, Units.SI);

    @Test
    void aUsersTextIsOnePlainSpanWithoutControlCharacters() {
        assertThat(Typeset.of(Text.of("<b>a_b^2\0\r\nN\u0303")).spans(DISPLAY))
                .containsExactly(Span.of("<b>a_b^2 \nÑ"));
    }

    @Test
    void aRemarkGoesBelowInSmallPrint() {
        Typeset bold = Typeset.of(Text.of("V")).styled(Span.Style.BOLD);
        assertThat(bold.over(Text.of("why")).spans(DISPLAY))
                .containsExactly(
                        Span.of("V", Span.Style.BOLD),
                        Span.of("\n", Span.Style.ASIDE),
                        Span.of("why", Span.Style.ASIDE));
        assertThat(bold.over(Text.of(" ")).english()).isEqualTo("V");
    }

    @Test
    void anExponentKeepsItsMeaningAsPlainText() {
        assertThat(Typeset.of(Text.of("10"), Typeset.of(Text.of("3")).styled(Span.Style.SUPERSCRIPT))
                        .english())
                .isEqualTo("10^3");
    }
}
