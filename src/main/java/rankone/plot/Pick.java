package rankone.plot;

import java.util.Map;
import rankone.experiment.Settings;
import rankone.experiment.view.ViewSettings;

/** Changes to the experiment and to the view, by the names of their settings. */
public record Pick(Map<String, String> settings, Map<String, String> view) {
    public static Pick term(int n) {
        return new Pick(Map.of(), Map.of(ViewSettings.TERM.name(), String.valueOf(n)));
    }

    public static Pick change(Map<String, String> settings) {
        return new Pick(settings, Map.of());
    }

    /** A seed made by hand says everything itself, so blinding ends. */
    public static Pick seed(String text) {
        return change(Map.of(Settings.SEED.name(), text, Settings.BLIND.name(), Settings.NONE));
    }
}
