package rankone.app.view.settings;

import java.util.Optional;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Controls;
import rankone.experiment.Compatibility;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;

/**
 * The row of a setting that is one of a few words. A choice that makes no sense for the problem is disabled, with the
 * reason beside it.
 */
final class ChoiceRow<T> extends SettingRow {
    private final Setting<T> setting;
    private final MenuButton button;

    ChoiceRow(Controls controls, WorkspaceState state, RunState run, Setting<T> setting) {
        super(controls, state, run, setting);
        this.setting = setting;
        button = main(Controls.styled(new MenuButton(), "choice"));
        button.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(button, Priority.ALWAYS);
        button.setOnShowing(event -> button.getItems()
                .setAll(setting.codec().choices().stream().map(this::item).toList()));
    }

    private MenuItem item(T choice) {
        String word = setting.format(choice);
        Optional<String> objection = run.lastResult()
                .filter(result -> run.upToDate().get())
                .flatMap(result ->
                        Compatibility.objection(choice, result.prepared().problem()));
        MenuItem item = Controls.item(
                word
                        + objection
                                .or(() -> meaning(word))
                                .map(text -> "\n" + text)
                                .orElse(""),
                () -> controls.actions().set(setting, choice));
        item.setId(setting.name() + "-" + word);
        item.setDisable(objection.isPresent());
        return item;
    }

    private Optional<String> meaning(String word) {
        return setting.appearance().presets().stream()
                .filter(preset -> preset.text().equals(word))
                .map(preset -> preset.meaning() + ".")
                .findFirst();
    }

    @Override
    void show(Experiment experiment, boolean fault) {
        button.setText(experiment.text(setting));
        button.setAccessibleText(label.getText() + " " + button.getText());
    }
}
