package rankone.app.view.controls;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import rankone.lesson.Glossary;

/**
 * A paragraph in which each word of the glossary is underlined once, and is defined on a click or when the pointer
 * rests on it.
 */
public final class DefinedText extends TextFlow {
    private List<Glossary.Use> uses = List.of();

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
        uses = Glossary.uses(text);
        // Plain parts and underlined words alternate. Their nodes are kept, because styling new ones would slow a drag.
        while (getChildren().size() < 2 * uses.size() + 1) {
            int index = getChildren().size();
            getChildren()
                    .add(
                            index % 2 == 0
                                    ? new Text()
                                    : word(() -> uses.get(index / 2).entry()));
        }
        getChildren().remove(2 * uses.size() + 1, getChildren().size());
        int start = 0;
        for (int k = 0; k < getChildren().size(); k++) {
            int end = k == 2 * uses.size()
                    ? text.length()
                    : k % 2 == 0 ? uses.get(k / 2).start() : uses.get(k / 2).end();
            ((Text) getChildren().get(k)).setText(text.substring(start, end));
            start = end;
        }
    }

    /** An underlined word that is defined on a click or when the pointer rests on it. */
    static Text word(Supplier<Glossary.Entry> entry) {
        Text word = Controls.styled(new Text(), "defined");
        Controls.addTooltip(word, () -> entry.get().toString());
        word.setOnMouseClicked(event -> define(entry.get(), word, event));
        return word;
    }

    private static void define(Glossary.Entry entry, Text word, MouseEvent click) {
        click.consume();
        Tooltip definition = Controls.tooltip(entry.toString());
        definition.setId("definition");
        definition.setAutoHide(true);
        definition.setConsumeAutoHidingEvents(false);
        definition.show(word.getScene().getWindow(), click.getScreenX() + 6, click.getScreenY() + 10);
    }
}
