package rankone.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Settings in a few words, for captions and legends. */
public final class Wording {
    private static final int LONGEST = 44;

    private Wording() {}

    /** "d = 20, orthogonal, seed ones". */
    public static String describe(Experiment experiment, List<Setting<?>> settings) {
        return settings.stream().map(setting -> describe(experiment, setting)).collect(Collectors.joining(", "));
    }

    private static String describe(Experiment experiment, Setting<?> setting) {
        String text = experiment.text(setting).replaceAll("\\s+", " ");
        String value = text.length() > LONGEST ? text.substring(0, LONGEST - 1) + "…" : text;
        if (setting.equals(Settings.ALGORITHM) || setting.equals(Settings.STEP)) {
            return value;
        }
        return setting.flags().size() > 1
                ? setting.flags().get(0).substring(1) + " = " + value
                : setting.name() + " " + value;
    }

    /** The problem in full, and whatever else is not at its default. */
    public static String caption(Experiment experiment) {
        List<Setting<?>> always = List.of(
                Settings.PROBLEM, Settings.SIZE, Settings.DIFFUSION, Settings.RHS, Settings.SEED, Settings.TOLERANCE);
        List<Setting<?>> changed = experiment.differences(Experiment.DEFAULT);
        return describe(
                experiment,
                Settings.ALL.stream()
                        .filter(setting ->
                                changed.contains(setting) || (always.contains(setting) && setting.matters(experiment)))
                        .toList());
    }

    /** A label for each experiment, made of the settings in which it differs from any of the others. */
    public static List<String> contrast(List<Experiment> experiments) {
        List<String> labels = new ArrayList<>();
        for (Experiment experiment : experiments) {
            List<Setting<?>> differing = Settings.ALL.stream()
                    .filter(setting -> experiments.stream()
                            .anyMatch(other -> setting.matters(other)
                                    && experiment.differences(other).contains(setting)))
                    .toList();
            labels.add(differing.isEmpty() ? "same settings" : describe(experiment, differing));
        }
        return labels;
    }
}
