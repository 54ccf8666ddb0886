package rankone.app.view.controls;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import rankone.lesson.Glossary;
import rankone.lesson.Prose;

/** A text from a lesson. Its formulas are typeset, and it may have bold words and links, as {@link Prose} reads them. */
public final class LessonText extends TextFlow {
    private LessonText(String text, boolean underlined, String... classes) {
        getStyleClass().add("defined-text");
        getStyleClass().addAll(classes);
        setMinHeight(USE_PREF_SIZE);
        List<Prose.Part> parts = Prose.parts(text);
        setAccessibleText(text);
        Set<Glossary.Entry> defined = new HashSet<>();
        for (int k = 0; k < parts.size(); k++) {
            Prose.Part part = parts.get(k);
            boolean afterDisplayed = k > 0 && parts.get(k - 1).kind() == Prose.Kind.DISPLAYED;
            if (k > 0
                    && (afterDisplayed || part.kind() == Prose.Kind.DISPLAYED)
                    && !part.text().isBlank()) {
                getChildren().add(new Text("\n"));
            }
            List<Node> nodes = switch (part.kind()) {
                case FORMULA -> List.of(new EquationView(part.text(), true));
                case DISPLAYED -> List.of(displayed(part.text()));
                case WORDS ->
                    words(
                            afterDisplayed ? part.text().stripLeading() : part.text(),
                            underlined && part.link() == null,
                            defined);
            };
            nodes.forEach(node -> mark(node, part));
            getChildren().addAll(nodes);
        }
    }

    private Node displayed(String tex) {
        EquationView formula = new EquationView(tex.strip());
        formula.prefWidthProperty()
                .bind(widthProperty()
                        .map(width -> Math.max(0, width.doubleValue() - snappedLeftInset() - snappedRightInset() - 2)));
        return formula;
    }

    /** The nodes for some words. A word of the glossary is underlined if it is not yet among those {@code defined}. */
    private static List<Node> words(String text, boolean underlined, Set<Glossary.Entry> defined) {
        List<Node> nodes = new ArrayList<>();
        int end = 0;
        for (Glossary.Use use : underlined ? Glossary.uses(text) : List.<Glossary.Use>of()) {
            if (defined.add(use.entry())) {
                Text word = DefinedText.word(use::entry);
                word.setText(text.substring(use.start(), use.end()));
                nodes.addAll(List.of(new Text(text.substring(end, use.start())), word));
                end = use.end();
            }
        }
        nodes.add(new Text(text.substring(end)));
        return nodes;
    }

    private static void mark(Node node, Prose.Part part) {
        if (part.bold()) {
            node.getStyleClass().add("strong");
        }
        URI link = part.link();
        if (link != null) {
            node.getStyleClass().add("web-link");
            // The words of a link need not say where it leads.
            Controls.addTooltip(node, link.toASCIIString());
            node.setOnMouseClicked(click -> {
                if (click.getButton() == MouseButton.PRIMARY && click.getClickCount() == 1) {
                    node.fireEvent(new LinkEvent(link));
                }
            });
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
        if (Prose.parts(text).stream()
                .anyMatch(part -> part.isFormula() || !part.text().equals(text))) {
            LessonText words = plain(text);
            words.prefWidthProperty().bind(button.widthProperty().subtract(32));
            words.setMinWidth(0);
            // A click is for the button, and not for a link in its words.
            words.setMouseTransparent(true);
            button.setGraphic(new Group(words));
            button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
            button.setMinWidth(0);
            button.setPrefWidth(0);
        }
        return button;
    }
}
