package rankone.app.view.settings;

import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import rankone.InputException;
import rankone.app.model.ExplorerModel;
import rankone.app.view.controls.Controls;
import rankone.experiment.Experiment;
import rankone.experiment.Note;
import rankone.experiment.Setting;

/** A setting's label and controls, with its refusal or its notes under them. */
abstract class SettingRow extends VBox {
    private static final PseudoClass FAULT = PseudoClass.getPseudoClass("fault");
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");

    final Controls controls;
    final Label label;
    final HBox line = Controls.styled(new HBox(), "setting-line");
    final VBox under = new VBox();
    private final Setting<?> setting;
    private final Label message = Controls.paragraph("", "setting-message");

    SettingRow(Controls controls, Setting<?> setting) {
        this.controls = controls;
        this.setting = setting;
        getStyleClass().add("setting");
        label = Controls.styled(new Label(setting.appearance().label()), "setting-label");
        Controls.explain(label, Controls.help(setting));
        message.setId(setting.name() + "-message");
        line.getChildren().add(label);
        under.getChildren().add(message);
    }

    /** Adds the control that holds the value. */
    final <C extends Control> C main(C control) {
        control.setId(setting.name());
        control.setAccessibleText(label.getText());
        label.setLabelFor(control);
        Controls.explain(control, Controls.help(setting));
        line.getChildren().add(control);
        return control;
    }

    /** The refusal of a setting, or else its notes. */
    static Optional<Note> message(ExplorerModel model, Setting<?> setting) {
        List<Note> notes = model.result().stream()
                .flatMap(result -> result.prepared().notes().stream())
                .filter(note -> note.setting().equals(setting))
                .toList();
        return fault(model, setting)
                .map(refusal -> new Note(setting, refusal.reason(), true))
                .or(() -> notes.stream()
                        .reduce((a, b) -> new Note(setting, a.text() + " " + b.text(), a.warning() || b.warning())));
    }

    private static Optional<InputException> fault(ExplorerModel model, Setting<?> setting) {
        return model.runner().fault().get().filter(refusal -> setting.name().equals(refusal.setting()));
    }

    final void update(Experiment experiment) {
        boolean fault = fault(controls.model(), setting).isPresent();
        Optional<Note> note = message(controls.model(), setting);
        Controls.show(this, setting.matters(experiment) || fault);
        if (isVisible() && getChildren().isEmpty()) {
            // Even a hidden control is given its skin, which slows the launch.
            getChildren().addAll(line, under);
        }
        label.setText(experiment.family().appearance(setting, experiment).label());
        message.setText(note.map(Note::text).orElse(""));
        Controls.show(message, note.isPresent());
        pseudoClassStateChanged(FAULT, fault);
        pseudoClassStateChanged(WARNING, !fault && note.map(Note::warning).orElse(false));
        show(experiment, fault);
    }

    /** Shows the value. Text that is at fault must stay, so that it can be mended. */
    abstract void show(Experiment experiment, boolean fault);
}
