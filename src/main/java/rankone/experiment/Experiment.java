package rankone.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rankone.TextValue;
import rankone.io.stream.Imported;
import rankone.linalg.Matrix;

/**
 * An immutable value that says everything about a run. A setting that belongs to another problem keeps its value, and
 * is ignored.
 */
public final class Experiment {
    /** Every setting at its default: the paper's Figure 1. */
    public static final Experiment DEFAULT = new Experiment(Change.NONE, Map.of());

    private final Change values;
    private final Map<Setting<?>, Embedded> data;

    private Experiment(Change values, Map<Setting<?>, Embedded> data) {
        this.values = values;
        this.data = data;
    }

    /** The value in effect: the default, for a setting that belongs to another problem. */
    public <T> T get(Setting<T> setting) {
        return setting.whyNotApplicable(this).isPresent() ? defaultValue(setting) : stored(setting);
    }

    private <T> T stored(Setting<T> setting) {
        return values.get(setting).orElseGet(() -> defaultValue(setting));
    }

    /** The default, for this kind of problem. */
    public <T> T defaultValue(Setting<T> setting) {
        return FamilySettings.get().defaults(kind()).get(setting).orElse(setting.defaultValue());
    }

    /** What a text setting spells, if it was given as such a value and not as text. */
    public <S extends TextValue> Optional<S> meaning(Setting<String> setting, Class<S> type) {
        return values.meaning(setting, type);
    }

    SeedChoice seed() {
        return meaning(Settings.SEED, SeedChoice.class)
                .orElseGet(() -> Settings.SEED.blame(() -> SeedChoice.parse(get(Settings.SEED))));
    }

    /** The value as it would be typed. */
    public <T> String text(Setting<T> setting) {
        return setting.format(get(setting));
    }

    /**
     * Returns this experiment with one setting changed, after checking the value. Changing the kind of problem resets
     * the settings whose default it changes.
     */
    public <T> Experiment with(Setting<T> setting, T value) {
        return with(Change.of(setting, value));
    }

    /** Returns this experiment with the setting of this name changed to a value as it would be typed. */
    public Experiment with(String name, String text) {
        return with(Change.typed(Settings.named(name), text));
    }

    /** Returns this experiment with several settings changed, by name. */
    public Experiment with(Map<String, String> changes) {
        return with(Change.typed(changes, Settings.ALL));
    }

    /** Returns this experiment with a change made. Settings of the view in the change are ignored. */
    public Experiment with(Change change) {
        Experiment moved = change.get(Settings.PROBLEM).map(this::asProblem).orElse(this);
        Map<Setting<?>, Embedded> kept = new HashMap<>(moved.data);
        kept.entrySet()
                .removeIf(file -> change.get(file.getKey())
                        .filter(text ->
                                !text.toString().contains(file.getValue().name()))
                        .isPresent());
        return new Experiment(
                moved.values.and(change.filter(Settings.ALL::contains)).beyond(moved::defaultValue), Map.copyOf(kept));
    }

    private Experiment asProblem(ProblemKind kind) {
        Experiment blank = new Experiment(Change.of(Settings.PROBLEM, kind), Map.of());
        return only(
                setting -> defaultValue(setting).equals(blank.defaultValue(setting))
                        && (kind == kind() || kind.family().inherits(setting)),
                blank.values);
    }

    private Experiment only(Predicate<Setting<?>> test, Change more) {
        Map<Setting<?>, Embedded> kept = new HashMap<>(data);
        kept.keySet().removeIf(test.negate());
        return new Experiment(values.filter(test).and(more), Map.copyOf(kept));
    }

    /**
     * Returns this experiment with a matrix that is already in memory as the value of a setting; {@code name} stands
     * for it in messages.
     */
    public Experiment withMatrix(Setting<String> setting, String name, Matrix matrix) {
        return with(setting, name).embed(setting, new Embedded(name, new Imported(matrix, false, List.of())));
    }

    /**
     * Returns this experiment with the contents of the file that a setting names. Null removes them, so that the file
     * is read again.
     */
    public Experiment embed(Setting<?> setting, @Nullable Embedded file) {
        Map<Setting<?>, Embedded> changed = new HashMap<>(data);
        changed.compute(setting, (key, old) -> file);
        return new Experiment(values, Map.copyOf(changed));
    }

    /** The contents of the file that a setting in use names, if they have been read. */
    public Optional<Embedded> embedded(Setting<?> setting) {
        return Optional.ofNullable(setting.whyNotApplicable(this).isEmpty() ? data.get(setting) : null);
    }

    /** Returns an experiment that has only the settings that pass the test, and every other at its default. */
    public Experiment restrictedTo(Predicate<Setting<?>> test) {
        return only(test.and(setting -> setting.whyNotApplicable(this).isEmpty()), Change.NONE);
    }

    /** The change that gives another experiment these values of this one. */
    public Change asChange(Predicate<Setting<?>> test) {
        return Settings.ALL.stream().filter(test).map(this::valueOf).reduce(Change.NONE, Change::and);
    }

    private <T> Change valueOf(Setting<T> setting) {
        return Change.of(setting, get(setting));
    }

    /** The settings that matter to this experiment, and in which the other differs. */
    public List<Setting<?>> differences(Experiment other) {
        return Settings.ALL.stream()
                .filter(setting -> !get(setting)
                                .equals(other.values
                                        .get(setting)
                                        .map(Object.class::cast)
                                        .orElseGet(() -> defaultValue(setting)))
                        || !embedded(setting).equals(other.embedded(setting)))
                .filter(setting -> setting.matters(this))
                .toList();
    }

    public ProblemKind kind() {
        return values.get(Settings.PROBLEM).orElse(Settings.PROBLEM.defaultValue());
    }

    public Family family() {
        return kind().family();
    }

    /** Whether G is a matrix, and so has singular triplets. */
    boolean hasTriplets() {
        return family().hasTriplets(this);
    }

    public boolean hasRandomSeed() {
        return SeedChoice.isDrawn(get(Settings.SEED));
    }

    /** Whether a setting that can be {@code none} is something else. */
    public boolean uses(Setting<String> setting) {
        return setting.whyNotApplicable(this).isEmpty() && !get(setting).equals(Settings.NONE);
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
