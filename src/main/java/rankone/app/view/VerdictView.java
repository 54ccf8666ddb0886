package rankone.app.view;

import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.InputException;
import rankone.app.model.ExplorerModel;
import rankone.app.model.Runner;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.experiment.Codec;
import rankone.experiment.Settings;
import rankone.experiment.Verdict;
import rankone.experiment.Wording;
import rankone.lesson.Glossary;

/** The verdict, with a colour and an icon. A refusal or a slow start takes its place. */
final class VerdictView extends HBox {
    private final Controls controls;
    private final FontIcon icon = new FontIcon();
    private final Label text = Controls.paragraph("");
    private final Button remedy;

    VerdictView(Controls controls) {
        this.controls = controls;
        ExplorerModel model = controls.model();
        getStyleClass().add("verdict");
        text.setId("verdict");
        Controls.explain(
                text, () -> Glossary.definitions(text.getText(), "\n\n").strip());
        remedy = Controls.textButton(
                "",
                () -> model.result()
                        .flatMap(result -> result.verdict().remedy())
                        .ifPresent(cure -> controls.actions().change(cure.change())),
                "remedy");
        remedy.setId("remedy");
        remedy.setMinWidth(USE_PREF_SIZE);
        Controls.show(remedy, false);

        Button miss = Controls.textButton(
                Command.MISS.label(), () -> controls.actions().perform(Command.MISS), "remedy");
        miss.setId("miss-button");
        miss.setMinWidth(USE_PREF_SIZE);
        Controls.explain(miss, "Loads a nearby experiment in which nothing rescues the triplet.");
        Controls.watch(
                () -> Controls.show(
                        miss,
                        controls.isEnabled(Command.MISS)
                                && model.runner().fault().get().isEmpty()),
                model.runner().result(),
                model.runner().fault());
        getChildren().addAll(icon, text, remedy, miss);
        Controls.watch(
                this::update,
                model.runner().result(),
                model.runner().fault(),
                model.runner().activity(),
                model.runner().current(),
                model.runner().lasting());
    }

    private void update() {
        Runner runner = controls.model().runner();
        Optional<InputException> fault = runner.fault().get();
        String kept = runner.result().get().isPresent() ? " The plots show the last good run." : "";
        if (fault.isEmpty() && !runner.current().get() && runner.activity().get() != Runner.Activity.IDLE) {
            if (runner.lasting().get()) {
                show(Verdict.Tone.NEUTRAL, "Working on the first term…", Optional.empty());
            }
            return;
        }

        if (fault.isPresent()) {
            String setting = fault.get().setting();
            show(
                    Verdict.Tone.BAD,
                    Settings.ALL.stream()
                                    .filter(each -> each.name().equals(setting))
                                    .map(each -> Wording.name(each) + ": ")
                                    .findFirst()
                                    .orElse("")
                            + fault.get().reason()
                            + kept,
                    Optional.empty());
        } else if (!runner.current().get()) {
            show(Verdict.Tone.NEUTRAL, "Cancelled before the first term." + kept, Optional.empty());
        } else {
            Verdict verdict = runner.result().get().orElseThrow().verdict();
            show(
                    verdict.tone(),
                    (runner.activity().get() == Runner.Activity.PAUSED ? "Paused. " : "") + verdict.text(),
                    verdict.remedy());
        }
    }

    private void show(Verdict.Tone tone, String sentence, Optional<Verdict.Remedy> cure) {
        for (Verdict.Tone each : Verdict.Tone.values()) {
            pseudoClassStateChanged(PseudoClass.getPseudoClass(Codec.word(each)), each == tone);
        }
        icon.setIconCode(
                switch (tone) {
                    case NEUTRAL -> Feather.CLOCK;
                    case GOOD -> Feather.CHECK_CIRCLE;
                    case WARNING -> Feather.ALERT_TRIANGLE;
                    case BAD -> Feather.X_OCTAGON;
                });
        text.setText(sentence);
        remedy.setText(cure.map(each -> "Use " + each.what()).orElse(""));
        Controls.show(remedy, cure.isPresent());
    }
}
