package org.cimbra.application.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Locale;

/** An engineer looks at a record, takes a suite from a folder, and reads the verdict of chapter 4. */
public class HistoryWorkbenchIT extends junit.framework.TestCase {
    public static junit.framework.Test suite() {
        return Desk.suite(HistoryWorkbenchIT.class, Locale.forLanguageTag("es"));
    }

    public void testAFolderOfRecordsGivesTheVerdict() throws Exception {
        try (Desk desk = new Desk()) {
            desk.await(() -> desk.frame.button("concrete-school-2000").click());
            desk.settle();
            desk.show("records");
            desk.frame.button("record-open").click();
            desk.chooseFile(Desk.ROOT.resolve("examples/records/synthetic-11.txt"));
            desk.await(() -> desk.frame.table("record-measures").requireRowCount(1));
            desk.screenshot("records-es");

            desk.show("history");
            desk.menu("history-suite", "suite-folder");
            desk.chooseFile(Desk.ROOT.resolve("examples/records"));
            desk.answer("count", "3");
            desk.await(() -> desk.frame.table("history").requireRowCount(3));
            desk.dismiss();
            desk.settle();
            desk.await(() -> assertThat(desk.peaks("history-plot", "Y")).hasSizeGreaterThan(3));
            desk.screenshot("history-es");
            desk.frame.tabbedPane("history-side").selectTab(1);
            assertThat(Arrays.deepToString(desk.frame.table("history-checks").contents()))
                    .contains("§4.3", "§4.5", "§4.6", "cumple");
            desk.screenshot("history-checks-es");
        }
    }
}
