package rankone.app.view.settings;

import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import rankone.InputException;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Controls;
import rankone.experiment.Appearance;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.offer.Offer;

/**
 * The row of one setting, with its label and its controls. Its messages are shown in a {@link Callout}, so the rows
 * below never move.
 */
abstract class SettingRow extends VBox {
    private static final PseudoClass FAULT = PseudoClass.getPseudoClass("fault");

    final Controls controls;
    final WorkspaceState state;
    final RunState run;
    final Label label;
    final HBox line = Controls.styled(new HBox(), "setting-line");
    private final Setting<?> setting;

    SettingRow(Controls controls, WorkspaceState state, RunState run, Setting<?> setting) {
        this.state = state;
        this.run = run;
        this.controls = controls;
        this.setting = setting;
        getStyleClass().add("setting");
        label = Controls.styled(new Label(setting.appearance().label()), "setting-label");
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        Controls.addTooltip(label, Controls.help(setting));
        line.getChildren().add(label);
        getChildren().add(line);
    }

    static SettingRow of(Controls controls, WorkspaceState state, RunState run, Setting<?> setting) {
        Appearance.SliderRange travel = setting.appearance().slider();
        return switch (setting.codec().kind()) {
            case INTEGER, REAL ->
                travel != null
                        ? new NumberRow(controls, state, run, setting.as(Number.class), travel)
                        : new DrawRow(controls, state, run, setting.as(Integer.class));
            case FLAG -> new FlagRow(controls, state, run, setting.as(Boolean.class));
            case TEXT, INDICES ->
                setting.codec().choices().isEmpty()
                        ? new TextRow(controls, state, run, setting)
                        : new ChoiceRow<>(controls, state, run, setting);
        };
    }

    final Setting<?> setting() {
        return setting;
    }

    /** Names the control that holds the value, and puts it on the line. */
    final <C extends Control> C main(C control) {
        line.getChildren().add(named(control));
        return control;
    }

    /** Names the control that holds the value, and puts it on a line of its own. */
    final <C extends Control> C under(C control) {
        getChildren().add(named(control));
        return control;
    }

    /** Puts a sentence about the value under the controls. */
    final void explainUnder(Label sentence) {
        sentence.setWrapText(true);
        getChildren().add(sentence);
    }

    private Control named(Control control) {
        control.setId(setting.name());
        control.setAccessibleText(label.getText());
        control.setAccessibleHelp(Controls.help(setting));
        label.setLabelFor(control);
        return control;
    }

    final Optional<String> fault() {
        return fault(run, setting);
    }

    private static Optional<String> fault(RunState run, Setting<?> setting) {
        return run.fault()
                .get()
                .filter(refusal -> setting.name().equals(refusal.setting()))
                .map(InputException::reason);
    }

    /** Whether a setting has a row now. It has if it belongs to the problem, or if it is at fault. */
    static boolean isShown(WorkspaceState state, RunState run, Setting<?> setting) {
        return setting.belongsTo(state.experiment()) || fault(run, setting).isPresent();
    }

    /** Why it cannot be changed now, if it cannot. */
    Optional<String> whyNoEffect() {
        return fault().isPresent()
                ? Optional.empty()
                : state.whyLocked(setting).or(() -> setting.whyNoEffect(state.experiment()));
    }

    final void update(Experiment experiment) {
        boolean fault = fault().isPresent();
        Controls.show(this, isShown(state, run, setting));
        if (!isVisible()) {
            return;
        }
        label.setText(Offer.of(experiment).appearance(setting, experiment).label());
        boolean idle = whyNoEffect().isPresent();
        getChildren().forEach(part -> part.setDisable(idle));
        pseudoClassStateChanged(FAULT, fault);
        show(experiment, fault);
    }

    /** Shows the value. Text that is at fault must stay, so that it can be mended. */
    abstract void show(Experiment experiment, boolean fault);
}
