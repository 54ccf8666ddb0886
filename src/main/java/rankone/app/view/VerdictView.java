package rankone.app.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import rankone.InputException;
import rankone.app.state.LessonState;
import rankone.app.state.PlotState;
import rankone.app.state.PresentationState;
import rankone.app.state.RemedyState;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.DefinedText;
import rankone.app.view.controls.ToneIcon;
import rankone.experiment.Remedy;
import rankone.experiment.Settings;
import rankone.experiment.Verdict;
import rankone.experiment.Wording;
import rankone.experiment.view.Page;
import rankone.verdict.Tone;

/** The gravest findings of the run, with their colour and a remedy. A refusal or a slow start takes their place. */
final class VerdictView extends HBox {
    private final Controls controls;
    private final RunState run;
    private final RemedyState search;
    private final PlotState plots;
    private final LessonState lessons;
    private final PresentationState presentation;
    private final ToneIcon icon = new ToneIcon(Tone.NEUTRAL);
    private final DefinedText text = new DefinedText("");
    private final Button more;
    private final Button remedy;
    private final Label noRemedy = Controls.styled(new Label(), "hint");
    private final Button miss;
    private final Button reveal;

    VerdictView(
            Controls controls,
            WorkspaceState state,
            RunState run,
            RemedyState search,
            PlotState plots,
            LessonState lessons,
            PresentationState presentation) {
        this.run = run;
        this.search = search;
        this.plots = plots;
        this.lessons = lessons;
        this.presentation = presentation;
        this.controls = controls;
        getStyleClass().add("verdict");
        text.setId("verdict");
        text.setMaxHeight(USE_PREF_SIZE);
        more = button("findings-button", Command.FINDINGS, "flat");
        Controls.addTooltip(more, "Lists all that is known of this run, with the plots that show it.");

        remedy = button("remedy", Command.REMEDY, "remedy");
        Controls.addTooltip(remedy, "This change has been run in the background, and gave a better result.");
        noRemedy.setId("no-remedy");
        noRemedy.setMinWidth(USE_PREF_SIZE);
        reveal = button("reveal", Command.REVEAL, "accent");
        reveal.setText("Reveal (R)");
        miss = button("miss-button", Command.MISS, "remedy");
        Controls.addTooltip(miss, "Loads a similar experiment in which the triplet is never found.");
        getChildren().addAll(icon, text, more, Controls.spacer(), noRemedy, remedy, miss, reveal);
        Controls.watch(
                this::update,
                run.result(),
                run.fault(),
                run.activity(),
                run.upToDate(),
                run.slow(),
                search.found(),
                search.searching(),
                controls.actions().enabled(Command.REMEDY),
                controls.actions().enabled(Command.MISS),
                presentation.hidden(),
                presentation.on(),
                state.workspaceProperty().map(workspace -> List.of(plots.showsRun(), lessons.goal())));
    }

    private Button button(String id, Command command, String style) {
        Button button =
                Controls.textButton(command.label(), () -> controls.actions().perform(command), style);
        button.setId(id);
        button.setMinWidth(USE_PREF_SIZE);
        Controls.show(button, false);
        return button;
    }

    private void update() {

        Controls.show(reveal, presentation.hidden().get());
        Optional<InputException> fault = run.fault().get();
        String kept = run.lastResult().isPresent() ? " The plots show the last good run." : "";
        if (fault.isPresent()) {
            showOnly(Tone.BAD, settingAtFault(fault.get()) + fault.get().reason() + kept);
        } else if (presentation.hidden().get()) {
            showOnly(Tone.NEUTRAL, "The outcome is hidden. Take the terms one by one with →, or reveal it.");
        } else if (run.upToDate().get()
                && !plots.showsRun()
                && !run.lastResult().orElseThrow().verdict().tone().wentWrong()) {
            showOnly(
                    Tone.NEUTRAL,
                    plots.page().get() == Page.PRODUCT
                            ? "Here you make one product by hand. The other pages show what the method makes."
                            : "This plot shows the problem itself. The other plots show how the method solves it.");
        } else if (run.upToDate().get()) {
            show(run.lastResult().orElseThrow().verdict(), run.activity().get());
        } else if (run.activity().get() == RunState.Activity.IDLE) {
            showOnly(Tone.NEUTRAL, "Cancelled before the first term." + kept);
        } else if (run.slow().get()) {
            showOnly(Tone.NEUTRAL, "Working on the first term…");
        }
    }

    private static String settingAtFault(InputException fault) {
        return Settings.ALL.stream()
                .filter(setting -> setting.name().equals(fault.setting()))
                .map(setting -> Wording.name(setting) + ": ")
                .findFirst()
                .orElse("");
    }

    private void show(Verdict verdict, RunState.Activity activity) {
        showText(verdict.tone(), (activity == RunState.Activity.PAUSED ? "Paused. " : "") + verdict.summary());
        int hidden = verdict.findings().size() - Verdict.IN_SUMMARY;
        more.setText(hidden > 0 ? hidden + " more" : "Details");
        // A slide has room for the sentence alone. The keys of the buttons still work.
        boolean atDesk = !presentation.on().get();
        Controls.show(more, atDesk && activity == RunState.Activity.IDLE);
        Controls.show(miss, atDesk && controls.isEnabled(Command.MISS));

        Optional<Remedy> found = search.found().get();
        remedy.setText(found.map(change -> "Use " + change.what()).orElse(""));
        Controls.show(remedy, atDesk && controls.isEnabled(Command.REMEDY));
        noRemedy.setText(search.searching().get() ? "Looking for a remedy…" : "No remedy is known.");
        noRemedy.setTooltip(search.leftOut().map(Tooltip::new).orElse(null));
        Controls.show(
                noRemedy,
                atDesk
                        && lessons.goal().isEmpty()
                        && found.isEmpty()
                        && verdict.tone().wentWrong()
                        && activity == RunState.Activity.IDLE);
    }

    private void showOnly(Tone tone, String sentence) {
        showText(tone, sentence);
        Stream.of(more, remedy, noRemedy, miss).forEach(node -> Controls.show(node, false));
    }

    private void showText(Tone tone, String sentence) {
        ToneIcon.style(this, tone);
        icon.show(tone);
        text.setText(sentence);
    }
}
