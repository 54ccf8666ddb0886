package rankone.app.view.controls;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.Group;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import rankone.lesson.Glossary;
import rankone.lesson.Prose;

/** A text from a lesson. Its formulas are typeset, and nothing else in it is interpreted. */
public final class LessonText extends TextFlow {
    private LessonText(String text, boolean underlined, String... classes) {
        getStyleClass().add("defined-text");
        getStyleClass().addAll(classes);
        setMinHeight(USE_PREF_SIZE);
        setAccessibleText(text);
        Set<Glossary.Entry> defined = new HashSet<>();
        for (Prose.Part part : Prose.parts(text)) {
            if (part.isFormula()) {
                getChildren().add(new EquationView(part.text(), true));
                continue;
            }
            int end = 0;
            for (Glossary.Use use : underlined ? Glossary.uses(part.text()) : List.<Glossary.Use>of()) {
                if (defined.add(use.entry())) {
                    Text word = DefinedText.word(use::entry);
                    word.setText(part.text().substring(use.start(), use.end()));
                    getChildren().addAll(new Text(part.text().substring(end, use.start())), word);
                    end = use.end();
                }
            }
            getChildren().add(new Text(part.text().substring(end)));
        }
    }

    /** A text in which the words of the glossary are underlined. */
    public static LessonText of(String text, String... classes) {
        return new LessonText(text, true, classes);
    }

    /** A text with no underlining, which in a prediction could point to one of the choices. */
    public static LessonText plain(String text, String... classes) {
        return new LessonText(text, false, classes);
    }

    /** A button whose words wrap, and may have formulas. */
    public static Button button(String text, Runnable action, String... classes) {
        Button button = Controls.textButton(text, action, classes);
        button.setWrapText(true);
        button.setMinHeight(USE_PREF_SIZE);
        if (Prose.parts(text).size() > 1) {
            LessonText words = plain(text);
            words.prefWidthProperty().bind(button.widthProperty().subtract(32));
            words.setMinWidth(0);
            button.setGraphic(new Group(words));
            button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
            button.setMinWidth(0);
            button.setPrefWidth(0);
        }
        return button;
    }
}
