package rankone.app.view.settings;

import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Actions;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.LiveField;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;

/** The row of a setting that numbers a random draw, with buttons for the one before and the next. */
final class DrawRow extends SettingRow {
    private final Setting<Integer> setting;
    private final LiveField field;

    DrawRow(Controls controls, WorkspaceState state, RunState run, Setting<Integer> setting) {
        super(controls, state, run, setting);
        this.setting = setting;
        String text = label.getText();
        Actions actions = controls.actions();
        field = main(new LiveField(typed -> actions.type(setting, typed), actions::endTyping));
        HBox.setHgrow(field, Priority.ALWAYS);
        Button next = Controls.iconButton(Feather.CHEVRON_RIGHT, "The next " + text, () -> move(1));
        next.setId(setting.name() + "-next");
        line.getChildren()
                .addAll(Controls.iconButton(Feather.CHEVRON_LEFT, "The " + text + " before", () -> move(-1)), next);
    }

    private void move(long by) {
        controls.actions().set(setting, (int)
                Math.max(0, Math.min(Integer.MAX_VALUE, state.experiment().get(setting) + by)));
    }

    @Override
    void show(Experiment experiment, boolean fault) {
        field.show(experiment.text(setting), fault);
    }
}
