package rankone.app.view.settings;

import java.util.List;
import javafx.scene.control.MenuItem;
import rankone.app.view.controls.Actions;
import rankone.app.view.controls.Controls;
import rankone.experiment.Appearance;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.Wording;
import rankone.experiment.offer.Offer;

/** Makes the menu items of a setting's presets. */
final class PresetItems {
    private PresetItems() {}

    static List<MenuItem> of(Actions actions, Experiment experiment, Setting<?> setting) {
        return Offer.of(experiment).appearance(setting, experiment).presets().stream()
                .map(preset -> Controls.item(
                        (preset.meaning().isEmpty() ? "" : preset.meaning() + ":  ") + preset.text() + others(preset),
                        () -> actions.change(
                                Change.typed(setting, preset.text()).and(preset.with()))))
                .toList();
    }

    private static String others(Appearance.Preset preset) {
        List<String> names = Settings.ALL.stream()
                .filter(preset.with()::sets)
                .map(Wording::name)
                .toList();
        return names.isEmpty() ? "" : "   (also sets " + String.join(", ", names) + ")";
    }
}
