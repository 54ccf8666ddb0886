package rankone.app.view.controls;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import rankone.lesson.Glossary;

/** A paragraph in which each word of the glossary is underlined once, and is defined on a click or when the pointer rests on it. */
public final class DefinedText extends TextFlow {
    public DefinedText(String text, String... classes) {
        getStyleClass().add("defined-text");
        getStyleClass().addAll(classes);
        setMinHeight(USE_PREF_SIZE);
        setText(text);
    }

    public void setText(String text) {
        if (text.equals(getAccessibleText())) {
            return;
        }
        setAccessibleText(text);
        List<Node> parts = new ArrayList<>();
        int end = 0;
        for (Glossary.Use use : Glossary.uses(text)) {
            Text word = Controls.styled(new Text(text.substring(use.start(), use.end())), "defined");
            Controls.explain(word, use.entry().toString());
            word.setOnMouseClicked(event -> define(use.entry(), event));
            parts.addAll(List.of(new Text(text.substring(end, use.start())), word));
            end = use.end();
        }
        parts.add(new Text(text.substring(end)));
        getChildren().setAll(parts);
    }

    private void define(Glossary.Entry entry, MouseEvent click) {
        click.consume();
        Tooltip definition = Controls.tooltip(entry.toString());
        definition.setId("definition");
        definition.setAutoHide(true);
        definition.setConsumeAutoHidingEvents(false);
        definition.show(getScene().getWindow(), click.getScreenX() + 6, click.getScreenY() + 10);
    }
}
