package rankone.app.view.plots;

import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import rankone.app.state.PlotState;
import rankone.app.state.Preferences;
import rankone.app.state.RunState;
import rankone.app.state.SeedStory;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.DefinedText;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.Settings;
import rankone.lesson.Openings;

/**
 * The line over the Overview, which says what to drag, and then what the seed or another setting did. It has room for two lines, so
 * that the plots seldom move. It grows for a text that needs more, but never during a drag.
 */
final class SeedBar extends HBox {
    /** The least width at which both buttons leave the text enough room, at the ordinary zoom. */
    private static final double WIDTH_FOR_BOTH_BUTTONS = 900;

    private @Nullable ProblemKind told;

    SeedBar(
            Controls controls,
            WorkspaceState state,
            RunState run,
            PlotState plots,
            ReadOnlyObjectProperty<Preferences> preferences) {
        getStyleClass().add("seed-bar");
        DefinedText text = new DefinedText("");
        text.setId("seed-story");
        text.setMaxHeight(USE_PREF_SIZE);
        text.setMinWidth(0);
        HBox.setHgrow(text, Priority.ALWAYS);
        Button primer = Controls.textButton(
                "New here? Start the primer", () -> controls.actions().perform(Command.PRIMER), "accent");
        primer.setId("primer-button");
        Button paper = Controls.textButton(
                "Example of Le Bris et al.", () -> controls.actions().perform(Command.NEW));
        Controls.addTooltip(
                paper,
                "Opens the experiment of Figure 1 in the paper by Le Bris, Lelièvre and Maday, whose method this program shows.");
        paper.setId("figure-one-button");
        HBox ways = Controls.styled(new HBox(primer, paper), "group");
        ways.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(text, ways);
        // The File menu also opens the paper's example.
        Controls.watch(
                () -> Controls.show(
                        paper,
                        getWidth() >= WIDTH_FOR_BOTH_BUTTONS * preferences.get().zoom()),
                widthProperty(),
                preferences);
        Controls.watch(() -> setPrefHeight(plots.dragging().get() ? getHeight() : USE_COMPUTED_SIZE), plots.dragging());
        Experiment welcome = Openings.first().experiment();
        Controls.watch(
                () -> {
                    run.lastResult().ifPresent(result -> {
                        // While a run goes on the last sentence stays, unless it was about another problem or the run
                        // is long.
                        if (result.run().stop() != null) {
                            text.setText(plots.changeStory().orElseGet(() -> SeedStory.of(result)));
                        } else if (result.experiment().kind() != told
                                || (run.slow().get() && !plots.dragging().get())) {
                            text.setText("");
                        }
                        told = result.experiment().kind();
                    });
                    Controls.show(
                            ways,
                            state.workspace().lesson() == null
                                    && Settings.OF_SEED.containsAll(
                                            state.experiment().differences(welcome)));
                },
                plots.input());
    }
}
