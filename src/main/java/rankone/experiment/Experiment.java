package rankone.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rankone.io.stream.Imported;
import rankone.linalg.Matrix;

/**
 * An immutable value that says everything about a run. A setting that belongs to another problem keeps its value, and
 * is ignored.
 */
public final class Experiment {
    /** Every setting at its default: the paper's Figure 1. */
    public static final Experiment DEFAULT = new Experiment(Values.NONE, Map.of());

    private final Values values;
    private final Map<Setting<?>, Embedded> data;

    private Experiment(Values values, Map<Setting<?>, Embedded> data) {
        this.values = values;
        this.data = data;
    }

    /** The value in effect: the default, for a setting that belongs to another problem. */
    public <T> T get(Setting<T> setting) {
        return setting.misfit(this).isPresent() ? setting.standard(isPde()) : values.get(setting, isPde());
    }

    /** The value as it would be typed. */
    public <T> String text(Setting<T> setting) {
        return setting.format(get(setting));
    }

    /** With one setting changed, after its check. Going to or from {@code pde} resets the size, F and the norm. */
    public <T> Experiment with(Setting<T> setting, T value) {
        return withText(setting, setting.format(value));
    }

    /** With the setting of this name changed to a value as it would be typed. */
    public Experiment with(String name, String text) {
        return withText(Settings.named(name), text);
    }

    /** With several settings changed, by name. */
    public Experiment with(Map<String, String> changes) {
        changes.keySet().forEach(Settings::named);
        Experiment changed = this;
        for (Setting<?> setting : Settings.ALL) {
            String text = changes.get(setting.name());
            changed = text == null ? changed : changed.withText(setting, text);
        }
        return changed;
    }

    private <T> Experiment withText(Setting<T> setting, String text) {
        Values changed = values.with(setting, setting.parse(text), isPde());
        Map<Setting<?>, Embedded> kept = new HashMap<>(data);
        kept.computeIfPresent(setting, (key, file) -> text.contains(file.name()) ? file : null);
        if (isPde(changed) != isPde()) {
            changed = changed.keep(other -> !other.differsForPde());
            kept.keySet().removeIf(Setting::differsForPde);
        }
        return new Experiment(changed, Map.copyOf(kept));
    }

    /** With a matrix that is already in memory as the value of a setting; {@code name} stands for it in messages. */
    public Experiment withMatrix(Setting<String> setting, String name, Matrix matrix) {
        return with(setting, name).embed(setting, new Embedded(name, new Imported(matrix, false, List.of())));
    }

    /** With the contents of the file that a setting names, or without them so that the file is read again. */
    public Experiment embed(Setting<?> setting, @Nullable Embedded file) {
        Map<Setting<?>, Embedded> changed = new HashMap<>(data);
        changed.compute(setting, (key, old) -> file);
        return new Experiment(values, Map.copyOf(changed));
    }

    /** The contents of the file that a setting in use names, if they have been read. */
    public Optional<Embedded> embedded(Setting<?> setting) {
        return Optional.ofNullable(setting.misfit(this).isEmpty() ? data.get(setting) : null);
    }

    /** With every other setting at its default. */
    public Experiment keep(Predicate<Setting<?>> test) {
        Predicate<Setting<?>> inUse = test.and(setting -> setting.misfit(this).isEmpty());
        Map<Setting<?>, Embedded> kept = new HashMap<>(data);
        kept.keySet().removeIf(inUse.negate());
        return new Experiment(values.keep(inUse), Map.copyOf(kept));
    }

    /** The settings that matter to this experiment, and in which the other differs. */
    public List<Setting<?>> differences(Experiment other) {
        return Settings.ALL.stream()
                .filter(setting -> setting.matters(this))
                .filter(setting -> !get(setting).equals(other.values.get(setting, isPde()))
                        || !embedded(setting).equals(other.embedded(setting)))
                .toList();
    }

    public boolean isPde() {
        return isPde(values);
    }

    private static boolean isPde(Values values) {
        return values.get(Settings.PROBLEM, false) == ProblemKind.PDE;
    }

    /** Whether N = 2. */
    public boolean isPlane() {
        return get(Settings.DIM) == 2;
    }

    public boolean hasRandomSeed() {
        return get(Settings.SEED).equals("uniform") || get(Settings.SEED).equals("normal");
    }

    /** Whether a setting that can be {@code none} is something else. */
    public boolean uses(Setting<String> setting) {
        return setting.misfit(this).isEmpty() && !get(setting).equals(Settings.NONE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Experiment experiment
                && values.equals(experiment.values)
                && data.equals(experiment.data);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return Wording.describe(this, differences(DEFAULT));
    }
}
