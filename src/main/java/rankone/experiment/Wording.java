package rankone.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Describes settings in a few words, for captions and legends. */
public final class Wording {
    private static final int LONGEST = 44;

    private Wording() {}

    /** Describes these settings of an experiment, as in "d = 20, orthogonal, seed ones". */
    public static String describe(Experiment experiment, List<Setting<?>> settings) {
        return settings.stream().map(setting -> describe(experiment, setting)).collect(Collectors.joining(", "));
    }

    private static String describe(Experiment experiment, Setting<?> setting) {
        String text = experiment.text(setting);
        String value = shortened(experiment, setting);
        if (setting.equals(Settings.ALGORITHM) || setting.equals(Settings.STEP)) {
            return value;
        }
        if (setting.equals(Settings.BLIND)) {
            return text.equals(Settings.NONE) ? "not blind" : "blind to " + value;
        }
        if (text.equals(Settings.NONE)) {
            return "no " + setting.name();
        }
        return setting.flags().size() > 1 ? name(setting) + " = " + value : setting.name() + " " + value;
    }

    /** A setting as it stands in its equation, such as "c = 2". One that has no letter there goes by its label. */
    public static String assignment(Experiment experiment, Setting<?> setting, String label) {
        String last = label.substring(label.lastIndexOf(' ') + 1);
        return (last.length() == 1 && !label.contains(" of ") ? last : label) + " = " + shortened(experiment, setting);
    }

    private static String shortened(Experiment experiment, Setting<?> setting) {
        String text = experiment.text(setting).replaceAll("\\s+", " ");
        return text.length() > LONGEST ? text.substring(0, LONGEST - 1) + "…" : text;
    }

    /** Describes the problem in full, and every other setting that is not at its default. */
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

    /**
     * A label for each experiment: the settings in which it differs from the first. The first is labelled by its own
     * values of those, if that is short.
     */
    public static List<String> contrast(List<Experiment> experiments) {
        Experiment first = experiments.get(0);
        List<String> labels = new ArrayList<>();
        for (Experiment experiment : experiments) {
            List<Experiment> others = labels.isEmpty() ? experiments : List.of(first);
            String label = describe(
                    experiment,
                    Settings.ALL.stream()
                            .filter(setting -> others.stream()
                                    .anyMatch(other -> setting.matters(other)
                                            && experiment.differences(other).contains(setting)))
                            .toList());
            if (labels.isEmpty()) {
                labels.add(label.isEmpty() || label.length() > LONGEST ? "this run" : label);
            } else {
                labels.add(label.isEmpty() ? "the same settings" : label);
            }
        }
        return labels;
    }

    /** The letter of a setting, if it has one, or else its name. */
    public static String name(Setting<?> setting) {
        return setting.flags().get(0).replaceFirst("^-+", "");
    }
}
