package rankone.app.view.teaching;

import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import rankone.app.view.controls.Controls;
import rankone.app.view.dialogs.Dialogs;
import rankone.lesson.Glossary;

/** The dialog that lists the glossary, with a field to search it. */
public final class GlossaryDialog {
    private GlossaryDialog() {}

    public static void open(Dialogs dialogs) {
        TextField search = new TextField();
        search.setId("glossary-search");
        search.setPromptText("Type a word to search for");
        search.setAccessibleText("Search the glossary");
        GridPane entries = Controls.styled(new GridPane(), "shortcuts");
        entries.setId("glossary");
        ScrollPane scroll = Controls.scrolling(new ScrollPane(entries));
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText("The words that were found");
        Controls.watch(
                () -> {
                    list(Glossary.search(search.getText()), entries);
                    scroll.setVvalue(0);
                },
                search.textProperty());
        VBox.setVgrow(scroll, Priority.ALWAYS);
        dialogs.open("Glossary", Controls.styled(new VBox(search, scroll), "glossary"), () -> {});
        search.requestFocus();
    }

    private static void list(List<Glossary.Entry> found, GridPane grid) {
        grid.getChildren().clear();
        for (Glossary.Entry entry : found) {
            Label word = Controls.styled(new Label(entry.word()), "remark");
            word.setMinWidth(Region.USE_PREF_SIZE);
            GridPane.setValignment(word, VPos.TOP);
            grid.addRow(grid.getRowCount(), word, Controls.paragraph(entry.meaning()));
        }
        if (found.isEmpty()) {
            grid.addRow(0, Controls.paragraph("No entry mentions that.", "hint"));
        }
    }
}
