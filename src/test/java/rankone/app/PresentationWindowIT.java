package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import rankone.app.view.controls.Command;
import rankone.chart.Toolkit;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.lesson.Lessons;
import rankone.plot.Style;

/** A lecturer presents in the real window. */
class PresentationWindowIT extends WindowFixture {
    private double titleSize() {
        return ((Label) view("energy").lookup(".plot-title")).getFont().getSize();
    }

    @Test
    void aSlideHasTwoPlotsTheEquationAndTwoSlidersButNoToolbars() {
        shortcut(KeyCode.F5);
        until(() -> lookup(".figure-card").queryAll().size() == 2);
        assertThat(stage.isFullScreen()).isTrue();
        assertThat(text("slide-equation")).isEqualTo("D G + G D = F");
        assertThat(lookup(".slide-value").queryAllAs(Label.class))
                .extracting(Label::getText)
                .contains("d = 10", "F = uniform");
        assertThat(shows("tab-overview")).isFalse();
        assertThat(lookup(".plot-note").queryAllAs(Node.class)).noneMatch(Node::isVisible);
        assertThat(lookup(".presenter .slider").queryAll()).hasSize(2);
        assertThat(lookup(".presenter .setting-label").queryAllAs(Label.class))
                .hasSize(2)
                .allSatisfy(label -> assertThat(label.minWidth(-1)).isEqualTo(label.prefWidth(-1)));
    }

    @Test
    void enterShowsOnePlotInLargeType() {
        double ordinary = titleSize();
        shortcut(KeyCode.F5);
        shortcut(KeyCode.ENTER);
        assertThat(lookup(".figure-card").queryAll()).hasSize(1);
        assertThat(titleSize()).isGreaterThan(1.5 * ordinary);
        assertThat(((Text) view("energy").lookup(".axis-tick-label")).getFont().getSize())
                .isGreaterThan(1.3 * ordinary);
    }

    @Test
    void withoutALessonAClickerStepsThroughTheTerms() {
        Stream.of(KeyCode.F5, KeyCode.ENTER, KeyCode.PAGE_UP, KeyCode.PAGE_UP, KeyCode.PAGE_DOWN)
                .forEach(this::shortcut);
        assertThat(model.plots().term()).isEqualTo(22);
        shortcut(KeyCode.DOWN);
        assertThat(plot("energy-gap").isEmpty()).isFalse();
        push(KeyCode.SPACE);
        until(() -> model.plots().term() == 23 && !model.plots().playing().get());
    }

    private String slide() {
        return text("lesson-title")
                + (shows("question") ? ", asked" : "")
                + (verdict().startsWith("The outcome is hidden") ? ", hidden" : "");
    }

    @Test
    void aClickerGoesThroughTheRevealsTheTriesAndTheLessonsAndBackAgain() {
        presentALessonWithHiddenOutcomes();
        List<String> slides = List.of(
                "What a seed cannot see, hidden",
                "What a seed cannot see",
                "Make the seed blind to v₁, asked",
                "Make the seed blind to v₁, asked, hidden",
                "Make the seed blind to v₁",
                "Leave a millionth of v₁, asked",
                "Leave a millionth of v₁, asked, hidden",
                "Leave a millionth of v₁",
                "When a zero does not stay zero, hidden");
        for (String next : slides.subList(1, slides.size())) {
            shortcut(KeyCode.PAGE_DOWN);
            assertThat(slide()).isEqualTo(next);
        }
        for (int k = slides.size() - 2; k >= 0; k--) {
            shortcut(KeyCode.PAGE_UP);
            assertThat(slide()).isEqualTo(slides.get(k));
        }
    }

    @Test
    void aSliderGivesWayWhenItsSettingHasNoEffect() {
        load(Lessons.open("blocks"));
        shortcut(KeyCode.F5);
        load(Workspace.DEFAULT);
        assertThat(lookup(".presenter .slider").queryAllAs(Node.class))
                .extracting(Node::getId)
                .containsExactlyInAnyOrder("size-slider", "sweep-tolerance-slider");
    }

    @Test
    void anOutcomeLeavesTheSlideOnceASliderHasChangedItsRun() {
        load(Lessons.open("seed-matters"));
        Stream.of(KeyCode.F5, KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN).forEach(this::shortcut);
        assertThat(text("outcome")).contains("80% of G missing");
        enter("size", "3");
        assertThat(shows("outcome")).isFalse();
    }

    @Test
    void escapeGoesBackToTheWindowAndItsPage() {
        Stream.of(KeyCode.F5, KeyCode.ENTER, KeyCode.ENTER, KeyCode.ESCAPE).forEach(this::shortcut);
        assertThat(stage.isFullScreen()).isFalse();
        assertThat(lookup(".figure-card").queryAll()).hasSize(4);
    }

    @Test
    void theSystemsOwnWayOutOfTheFullScreenEndsThePresentation() {
        double ordinary = titleSize();
        shortcut(KeyCode.F5);
        // As the green button of macOS does.
        interact(() -> stage.setFullScreen(false));
        assertThat(model.presentation().on().get()).isFalse();
        shortcut(KeyCode.SHORTCUT, KeyCode.EQUALS);
        assertThat(titleSize()).isCloseTo(1.1 * ordinary, within(0.1));
    }

    private void presentALessonWithHiddenOutcomes() {
        load(Lessons.open("seed-matters"));
        perform(Command.PRESENT);
        assertThat(shows("lesson-text")).isTrue();
        shortcut(KeyCode.H);
    }

    @Test
    void noPartOfTheWindowGivesAHiddenOutcomeAway() {
        presentALessonWithHiddenOutcomes();
        assertThat(shows("lesson-text")).isFalse();
        shortcut(KeyCode.PAGE_DOWN);
        shortcut(KeyCode.PAGE_DOWN);
        assertThat(Toolkit.call(() -> lookup(".slide .defined").queryAll())).isEmpty();
        press("choice-1");
        shortcut(KeyCode.RIGHT);
        shortcut(KeyCode.RIGHT);
        assertThat(verdict()).startsWith("The outcome is hidden");
        assertThat(text("position")).isEqualTo("term 2");

        assertThat(plot("triplets").legend()).extracting(Style::label).doesNotContain("missed");
        assertThat(List.of("remark", "seed-story", "outcome")).noneMatch(this::shows);
        shortcut(KeyCode.UP);
        assertThat(curve("energy")).hasSize(3);
    }

    @Test
    void anOutcomeIsRevealedForOneLessonOnly() {
        presentALessonWithHiddenOutcomes();
        shortcut(KeyCode.PAGE_DOWN);
        shortcut(KeyCode.PAGE_DOWN);
        press("choice-1");
        shortcut(KeyCode.R);
        assertThat(verdict()).contains("σ₁ = 1 was missed");
        assertThat(shows("outcome")).isTrue();
        perform(Command.NEXT_LESSON);
        assertThat(verdict()).startsWith("The outcome is hidden");
    }

    @Test
    void aFigureOfWholeRunsStaysEmptyUntilThePresentationEnds() {
        presentALessonWithHiddenOutcomes();
        perform(Command.NEXT_LESSON);
        shortcut(KeyCode.S);
        assertThat(shows("seed")).isTrue();
        interact(() -> explorer.actions().open(Page.TABLE));
        settle();
        assertThat(plot("seed-table").isEmpty()).isTrue();
        perform(Command.PRESENT);
        assertThat(verdict()).contains("was missed");
    }

    @Test
    void noPlotTakesTheFocusWhenAControlLeavesTheSlide() {
        load(Lessons.open("seed-matters"));
        interact(() -> lookup("#go-on").query().requestFocus());
        shortcut(KeyCode.F5);
        shortcut(KeyCode.PAGE_DOWN);
        click("choice-1");
        assertThat(Toolkit.call(() -> stage.getScene().getFocusOwner()))
                .isSameAs(stage.getScene().getRoot());
    }
}
