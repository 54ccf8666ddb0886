package rankone.app.view.plots;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import rankone.Numbers;
import rankone.analysis.Blindness;
import rankone.app.model.ExplorerModel;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.DefinedText;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.greedy.StepKind;
import rankone.lesson.Openings;

/** Over the Overview: what to drag, and then what the seed did and why. Its height is fixed, so the plots hold still. */
final class SeedBar extends HBox {
    SeedBar(Controls controls) {
        getStyleClass().add("seed-bar");
        ExplorerModel model = controls.model();
        DefinedText text = new DefinedText("");
        text.setId("seed-story");
        text.setMaxHeight(USE_PREF_SIZE);
        text.setPrefWidth(0);
        HBox.setHgrow(text, Priority.ALWAYS);
        Button primer = Controls.textButton(
                "New here? Start the primer", () -> controls.actions().perform(Command.PRIMER), "accent");
        primer.setId("primer-button");
        Button paper = Controls.textButton(
                "The paper's Figure 1", () -> controls.actions().perform(Command.NEW));
        paper.setId("figure-one-button");
        HBox ways = Controls.styled(new HBox(primer, paper), "group");
        ways.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(text, ways);
        Experiment welcome = Openings.first().experiment();
        Controls.watch(
                () -> {
                    model.result()
                            .filter(result -> result.run().stop() != null)
                            .ifPresent(result -> text.setText(story(result, welcome)));
                    Controls.show(
                            ways,
                            model.workspace().lesson() == null
                                    && Settings.OF_SEED.containsAll(
                                            model.experiment().differences(welcome)));
                },
                model.input());
    }

    private static String story(Result result, Experiment welcome) {
        Experiment experiment = result.experiment();
        if (experiment.equals(welcome)) {
            return "G is found one term at a time, each from a first guess, the seed. Drag the first green bar down to zero.";
        }
        Optional<String> invitation = experiment.family().invitation(result.run());
        if (invitation.isPresent()) {
            return invitation.get();
        }
        if (experiment.get(Settings.STEP) == StepKind.CERTIFIED) {
            return "The certified step finds the best term whatever the seed, so dragging it changes nothing.";
        }
        String work = result.run().length() == 0
                ? ""
                : "Term 1 took " + Numbers.count(result.run().term(1).sweeps(), "sweep") + ". ";
        if (result.reference() == null) {
            return work
                    + (result.run().problem().isFormed()
                            ? "The triplets need the exact solution."
                            : "Draw over the seed to start the sweeps from another curve.");
        }
        return Blindness.chief(result.blindness())
                .map(Blindness::explanation)
                .orElseGet(
                        () -> result.late().isEmpty() && result.missed().isEmpty()
                                ? work
                                        + "The sweeps magnify even a small component, so only the work depends on its size. Drag a green bar to zero."
                                : "No component of the seed is zero, but from it the sweeps settled on a lesser term first. See Seeds, Landscape.");
    }
}
