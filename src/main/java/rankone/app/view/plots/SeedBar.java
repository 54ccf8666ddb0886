package rankone.app.view.plots;

import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import rankone.app.model.ExplorerModel;
import rankone.app.state.SeedStory;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.DefinedText;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.Settings;
import rankone.lesson.Openings;

/**
 * The line over the Overview, which says what to drag, and then what the seed did and why. It has room for two lines, so
 * that the plots seldom move. It grows for a text that needs more, but never during a drag.
 */
final class SeedBar extends HBox {
    /** The least width at which both buttons leave the text enough room, at the ordinary zoom. */
    private static final double WIDTH_FOR_BOTH_BUTTONS = 900;

    private @Nullable ProblemKind told;

    SeedBar(Controls controls) {
        getStyleClass().add("seed-bar");
        ExplorerModel model = controls.model();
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
                        getWidth()
                                >= WIDTH_FOR_BOTH_BUTTONS
                                        * model.preferences().get().zoom()),
                widthProperty(),
                model.preferences());
        Controls.watch(
                () -> setPrefHeight(model.plots().dragging().get() ? getHeight() : USE_COMPUTED_SIZE),
                model.plots().dragging());
        Experiment welcome = Openings.first().experiment();
        Controls.watch(
                () -> {
                    if (model.presentation().hidden().get()) {
                        text.setText("");
                    } else {
                        model.result().ifPresent(result -> {
                            // While a run goes on the last sentence stays, unless it was about another problem.
                            if (result.run().stop() != null) {
                                text.setText(SeedStory.of(result));
                            } else if (result.experiment().kind() != told) {
                                text.setText("");
                            }
                            told = result.experiment().kind();
                        });
                    }
                    Controls.show(
                            ways,
                            model.workspace().lesson() == null
                                    && !model.presentation().on().get()
                                    && Settings.OF_SEED.containsAll(
                                            model.experiment().differences(welcome)));
                },
                model.plots().input(),
                model.presentation().on());
    }
}
