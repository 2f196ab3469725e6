package org.cimbra.workbench.shell;

import java.util.Locale;
import javax.swing.UIManager;
import org.cimbra.base.DataTable;

/** Spanish for Swing's own dialogs, which the JDK has only in English. */
final class FileDialogWords {
    private FileDialogWords() {}

    static void install() {
        if (Locale.getDefault().getLanguage().equals("es")) {
            DataTable.read(FileDialogWords.class, "swing-es.txt")
                    .forEach(row -> UIManager.put(row.text("key"), row.text("text")));
        }
    }
}
