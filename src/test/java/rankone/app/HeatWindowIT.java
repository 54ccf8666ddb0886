package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import rankone.app.view.controls.Command;
import rankone.chart.Toolkit;
import rankone.experiment.Change;
import rankone.experiment.DomainSettings;
import rankone.experiment.ProblemKind;
import rankone.experiment.Settings;
import rankone.experiment.view.ViewSettings;
import rankone.greedy.Run;
import rankone.lesson.Openings;
import rankone.linalg.Vectors;
import rankone.plot.Layer;

/** The heat problem, and the sides of a rectangle, in the window. */
class HeatWindowIT extends WindowFixture {
    private Run run() {
        return Toolkit.call(() -> model.result().orElseThrow().run());
    }

    @Test
    void draggingInThePictureMovesTheProfileInTime() {
        click("segment-heat");
        Run before = run();
        drag(point("solution", 0.5, 0.01)).dropTo(point("solution", 0.5, 0.06));
        settle();
        double time = Toolkit.call(() -> model.workspace().view().get(ViewSettings.TIME));
        assertThat(time).isCloseTo(0.06, within(0.002));
        assertThat(plot("profile").title()).isEqualTo("The temperature at t = " + time);
        assertThat(text("time-position")).isEqualTo("time t = " + time);
        assertThat(run()).isSameAs(before);
    }

    @Test
    void theTimePlaysToItsEndAndItsBarGoesWithTheProfile() {
        assertThat(shows("time")).isFalse();
        load(Openings.of(ProblemKind.HEAT).with(Change.of(ViewSettings.TIME, 0.097)));
        perform(Command.PLAY_TIME);
        until(() -> !model.plots().playingTime().get());
        settle();
        assertThat(plot("profile").title()).endsWith("t = 0.1");
        click("tab-modes");
        assertThat(shows("time")).isFalse();
    }

    @Test
    void withARangeTheConductivityIsDraggedWithoutANewRun() {
        click("segment-heat");
        enter("conductivity-range", "1,5");

        Run before = run();
        double[] poor = plot("profile").layers(Layer.Series.class).get(1).y();
        drag(point("conductivity-error", 2, 0)).dropTo(point("conductivity-error", 4, 0));
        settle();
        assertThat(Double.parseDouble(experiment().text(Settings.named("conductivity"))))
                .isCloseTo(4, within(0.05));
        assertThat(Vectors.maxAbs(
                        plot("profile").layers(Layer.Series.class).get(1).y()))
                .isLessThan(0.8 * Vectors.maxAbs(poor));
        assertThat(run()).isSameAs(before);
    }

    @Test
    void aRefusedSettingLeavesTheLastGoodRun() {
        click("segment-heat");
        Run before = run();
        enter("initial", "sin(t)");
        assertThat(Toolkit.call(() -> model.runner().fault().get().orElseThrow().setting()))
                .isEqualTo("initial");
        assertThat(run()).isSameAs(before);
    }

    @Test
    void aSideIsSetOnThePictureOfTheRectangle() {
        click("segment-pde");
        press("fold-problem");
        choose("left-side", "No heat passes:  insulated");
        assertThat(experiment().get(DomainSettings.LEFT)).isEqualTo("insulated");
        assertThat(text("left-side")).isEqualTo("insulated");
        assertThat(plot("solution")
                        .layers(Layer.Heatmap.class)
                        .get(0)
                        .function()
                        .at(0, 0.5))
                .isPositive();
    }

    @Test
    void theProblemSwitchIsOneRowThatNamesTheOpenApplication() {
        Labeled label = (Labeled) lookup("#applications").query().lookup(".label");
        assertThat(Toolkit.call(() -> ((Text) label.lookup(".text")).getText()))
                .as("It is not cut off.")
                .isEqualTo("Applications");
        chooseApplication(ProblemKind.DUMBBELL);
        assertThat(text("applications")).isEqualTo("Dumbbell");
        shortcut(KeyCode.ALT, KeyCode.DIGIT4);
        assertThat(experiment().kind()).isEqualTo(ProblemKind.HEAT);
    }
}
