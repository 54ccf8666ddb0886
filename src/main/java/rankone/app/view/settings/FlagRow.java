package rankone.app.view.settings;

import javafx.scene.control.CheckBox;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Controls;
import rankone.experiment.Appearance;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;

/** The row of a setting that is on or off. */
final class FlagRow extends SettingRow {
    private final Setting<Boolean> setting;
    private final CheckBox box;

    FlagRow(Controls controls, WorkspaceState state, RunState run, Setting<Boolean> setting) {
        super(controls, state, run, setting);
        this.setting = setting;
        box = main(new CheckBox(setting.appearance().presets().stream()
                .map(Appearance.Preset::meaning)
                .findFirst()
                .orElse("")));
        box.setOnAction(event -> controls.actions().set(setting, box.isSelected()));
    }

    @Override
    void show(Experiment experiment, boolean fault) {
        box.setSelected(experiment.get(setting));
    }
}
