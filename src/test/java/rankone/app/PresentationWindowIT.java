package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import rankone.app.view.controls.Command;
import rankone.chart.Toolkit;
import rankone.experiment.view.Page;
import rankone.lesson.Lessons;
import rankone.plot.Style;

/** A lecturer presents in the real window. */
class PresentationWindowIT extends WindowFixture {
    private double titleSize() {
        return ((Label) view("energy").lookup(".plot-title")).getFont().getSize();
    }

    @Test
    void presentingFillsTheScreenWithThePageAndTwoSliders() {
        shortcut(KeyCode.F5);
        assertThat(stage.isFullScreen()).isTrue();
        assertThat(lookup(".figure-card").queryAll()).hasSize(4);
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
    void aClickerStepsThroughTheTermsAndThePlots() {
        Stream.of(KeyCode.F5, KeyCode.ENTER, KeyCode.PAGE_UP, KeyCode.PAGE_UP, KeyCode.PAGE_DOWN)
                .forEach(this::shortcut);
        assertThat(model.plots().term()).isEqualTo(22);
        shortcut(KeyCode.DOWN);
        assertThat(plot("energy-gap").isEmpty()).isFalse();
        push(KeyCode.SPACE);
        until(() -> model.plots().term() == 23 && !model.plots().playing().get());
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
        press("attempt-1");
        assertThat(Toolkit.call(() -> lookup(".outcome .defined").queryAll())).isEmpty();
        press("choice-1");
        shortcut(KeyCode.RIGHT);
        shortcut(KeyCode.RIGHT);
        assertThat(verdict()).startsWith("The outcome is hidden");
        assertThat(text("position")).isEqualTo("term 2");
        assertThat(curve("energy")).hasSize(3);
        assertThat(plot("triplets").legend()).extracting(Style::label).doesNotContain("missed");
        assertThat(List.of(text("remark"), text("seed-story")))
                .noneMatch(words -> words.toLowerCase(Locale.ROOT).contains("missed"));
        assertThat(shows("outcome")).isFalse();
    }

    @Test
    void anOutcomeIsRevealedForOneLessonOnly() {
        presentALessonWithHiddenOutcomes();
        attempt(1, 1);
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
}
