package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import rankone.app.view.controls.Command;
import rankone.chart.PlotView;
import rankone.chart.Toolkit;
import rankone.experiment.Change;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.ViewSettings;
import rankone.lesson.Lessons;
import rankone.plot.Axis;

class KeyboardWindowIT extends WindowFixture {
    @Override
    Workspace start() {
        return null;
    }

    private Node focus() {
        return Toolkit.call(() -> stage.getScene().getFocusOwner());
    }

    /** Goes to a figure by F6 and Tab alone. */
    private void tabTo(String figure) {
        for (int k = 0; k < 8 && !lookup(".cards").query().isFocusWithin(); k++) {
            push(KeyCode.F6);
        }
        for (int k = 0; k < 12 && !view(figure).equals(focus()); k++) {
            push(KeyCode.TAB);
        }
        settle();
        assertThat(focus()).isEqualTo(view(figure));
    }

    private void keys(KeyCode... keys) {
        Arrays.stream(keys).forEach(this::shortcut);
    }

    private Result result() {
        return model.result().orElseThrow();
    }

    @Test
    void aTripletGoesMissingByKeysAlone() {
        shortcut(KeyCode.ALT, KeyCode.DIGIT2);
        tabTo("seed");
        keys(KeyCode.RIGHT, KeyCode.DOWN, KeyCode.DOWN);
        assertThat(experiment().get(Settings.SEED)).isEqualTo("components(1, 0.8, 1, 1, ...)");
        shortcut(KeyCode.SHIFT, KeyCode.UP);
        assertThat(view("seed").getAccessibleText()).startsWith("The component along v₂ is 0.81.");
        assertThat(result().missed()).isEmpty();

        keys(KeyCode.DIGIT0);
        assertThat(result().missed()).containsExactly(2);
        assertThat(verdict()).contains("σ₂ = 0.5 was missed");
        assertThat(view("triplets").getAccessibleText()).contains("1 “missed”");
        assertThat(model.plots().dragging().get()).isFalse();

        shortcut(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(result().missed()).isEmpty();
    }

    @Test
    void theDigitKeysOfAFrenchKeyboardChooseAProblem() {
        interact(() -> stage.getScene()
                .getRoot()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "é", KeyCode.UNDEFINED, false, false, true, false)));
        assertThat(experiment().kind()).isEqualTo(ProblemKind.SVD);
    }

    @Test
    void theMenusWaitWhileADialogIsOpen() {
        MenuBar bar = lookup(".menu-bar").queryAs(MenuBar.class);
        shortcut(KeyCode.F2);
        assertThat(bar.getMenus()).hasSize(5).allMatch(Menu::isDisable);
        shortcut(KeyCode.ESCAPE);
        assertThat(bar.getMenus()).noneMatch(Menu::isDisable);
    }

    @Test
    void f6GoesFromRegionToRegionAndTheLessonComesFirst() {
        load(Lessons.open("plateau"));
        List<String> regions =
                List.of(".lesson", ".tabs", ".cards", ".timeline", ".status", ".top-bar", ".settings", ".lesson");
        interact(() -> stage.getScene().getRoot().requestFocus());
        for (String region : regions) {
            push(KeyCode.F6);
            assertThat(lookup(region).query().isFocusWithin()).as(region).isTrue();
            assertThat(focus().isFocusVisible()).as(region).isTrue();
        }
        push(KeyCode.SHIFT, KeyCode.F6);
        assertThat(lookup(".settings").query().isFocusWithin()).isTrue();
    }

    @Test
    void theKeysZoomAPlotAndStillMoveTheTerm() {
        tabTo("energy");
        assertThat(model.plots().figure().word()).isEqualTo("energy");
        Axis whole = plot("energy").x();
        keys(KeyCode.ADD, KeyCode.LEFT);
        Axis zoomed = plot("energy").x();
        assertThat(zoomed.to() - zoomed.from()).isCloseTo(0.7 * (whole.to() - whole.from()), within(1e-9));
        assertThat(text("position")).isEqualTo("term 15 of 16");
        shortcut(KeyCode.SHORTCUT, KeyCode.RIGHT);
        assertThat(plot("energy").x().from()).isGreaterThan(zoomed.from());
        keys(KeyCode.SUBTRACT);
        assertThat(plot("energy").x()).isEqualTo(whole);
    }

    @Test
    void aDrawingOfSWaitsForEnter() {
        load(Lessons.open("one-step"));
        tabTo("algorithm");
        keys(KeyCode.DIGIT0, KeyCode.RIGHT, KeyCode.DIGIT0);
        assertThat(model.workspace().view().get(ViewSettings.DRAWN_S)).startsWith(0.0, 0.0);
        assertThat(model.plots().playing().get()).isFalse();
        push(KeyCode.ENTER);
        assertThat(model.plots().playing().get()).isTrue();
    }

    @Test
    void theGlossaryIsSearchedAndAnUnderlinedWordAnswersAClick() {
        shortcut(KeyCode.F2);
        assertThat(focus().getId()).isEqualTo("glossary-search");
        interact(() -> ((TextField) stage.getScene().getFocusOwner()).setText("subspace"));
        assertThat(lookup("#glossary > .remark").queryAllAs(Label.class))
                .extracting(Label::getText)
                .containsExactly("subspace update");
        shortcut(KeyCode.ESCAPE);

        clickOn("#seed-story > .defined");
        assertThat(Window.getWindows())
                .filteredOn(Tooltip.class::isInstance)
                .map(window -> ((Tooltip) window).getText())
                .anyMatch(text -> text.startsWith("term: One product"));
    }

    /** The controls and plots on screen for which a screen reader would have nothing to say. */
    private List<String> nameless() {
        return Toolkit.call(() -> stage.getScene().getRoot().lookupAll("*").stream()
                .filter(node -> node instanceof ButtonBase
                        || node instanceof TextInputControl
                        || node instanceof Slider
                        || node instanceof ProgressIndicator
                        || node instanceof PlotView
                        || node.isFocusTraversable())
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .filter(node -> Objects.toString(
                                node.getAccessibleText(), node instanceof Labeled labelled ? labelled.getText() : "")
                        .isBlank())
                .map(Node::toString)
                .toList());
    }

    @Test
    void everyControlAndPlotHasAName() {
        interact(() -> explorer.actions().set(Settings.SIZE, 4));
        List.of("fold-method", "fold-seed", "fold-problem", "pin-button")
                .forEach(id -> interact(
                        () -> lookup("#" + id).queryAs(ButtonBase.class).fire()));
        for (Page page : Page.values()) {
            interact(() -> explorer.actions().open(page));
            settle();
            assertThat(nameless()).as(page.label()).isEmpty();
        }
        load(Lessons.open("high-dimension").with(Change.of(Settings.MAX_TERMS, 2)));
        for (Command command : List.of(
                Command.EXPORT_FIGURE,
                Command.LESSONS,
                Command.GLOSSARY,
                Command.ABOUT,
                Command.HELP,
                Command.FINDINGS,
                Command.PRESENT)) {
            interact(() -> explorer.actions().perform(command));
            settle();
            assertThat(nameless()).as(command.label()).isEmpty();
            shortcut(KeyCode.ESCAPE);
        }
    }

    @Test
    void aboutLeadsToEveryLicence() {
        interact(() -> explorer.actions().perform(Command.ABOUT));
        settle();
        List<String> texts = new ArrayList<>();
        for (int k = lookup("#licences").queryListView().getItems().size(); k > 0; k--) {
            texts.add(lookup("#licence-text").queryTextInputControl().getText());
            shortcut(KeyCode.DOWN);
        }
        assertThat(texts).doesNotHaveDuplicates().allMatch(text -> text.length() > 1000);
        assertThat(String.join("", texts))
                .contains(
                        "ChartFX",
                        "GNU LESSER GENERAL PUBLIC LICENSE",
                        "Version 3, 29 June 2007",
                        "Version 2, June 1991",
                        "\"CLASSPATH\" EXCEPTION",
                        "Apache PDFBox");
        shortcut(KeyCode.ESCAPE);
    }
}
