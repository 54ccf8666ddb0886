package rankone.experiment.store;

import java.util.List;
import java.util.stream.Collectors;
import rankone.experiment.Setting;
import rankone.experiment.Settings;

/**
 * What a student must make the run do, by changing only some of the settings.
 *
 * @param free the settings that may be changed
 * @param outcome the explanation that is given once the goal is met
 */
public record Goal(String text, List<Setting<?>> free, Requirements require, String hint, String outcome) {
    /** The goal from which a lecturer starts in the editor. */
    public static final Goal BLANK = new Goal("", List.of(Settings.SEED), Requirements.NONE, "", "");

    public Goal {
        free = List.copyOf(free);
    }

    public Goal withTexts(String newText, String newHint, String newOutcome) {
        return new Goal(newText, free, require, newHint, newOutcome);
    }

    public Goal withFree(List<Setting<?>> settings) {
        return new Goal(text, settings, require, hint, outcome);
    }

    public Goal with(Requirements other) {
        return new Goal(text, free, other, hint, outcome);
    }

    /** The sentence that tells a student what may be changed. */
    public String whatIsFree() {
        return free.isEmpty()
                ? "No setting may be changed for this goal."
                : free.stream()
                        .map(setting -> setting.appearance().label())
                        .collect(Collectors.joining(", ", "For this goal you may change only: ", "."));
    }
}
