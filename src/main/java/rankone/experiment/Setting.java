package rankone.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Limits;
import rankone.Spelling;

/**
 * One setting of an experiment or a view: its name in flags and files, its default, its check and its help. The methods
 * that return the setting itself are used only where it is declared.
 */
public final class Setting<T> {

    private final String name;
    private final Codec<T> codec;
    private final T defaultValue;
    private final Supplier<String> help;
    private @Nullable String letter;
    private Appearance appearance;
    private String unless = "on this experiment";
    private @Nullable MatrixForm matrix;
    private Predicate<Experiment> query = experiment -> false;
    private Function<Experiment, Optional<String>> whyNotApplicable = experiment -> Optional.empty();
    private Predicate<Experiment> matters = experiment -> true;

    public Setting(String name, Codec<T> codec, T defaultValue, String help) {
        this(name, codec, defaultValue, () -> help);
    }

    Setting(String name, Codec<T> codec, T defaultValue, Supplier<String> help) {
        this.name = name;
        this.codec = codec;
        this.defaultValue = defaultValue;
        this.help = help;
        appearance = Appearance.of(name);
    }

    public Setting<T> letter(String value) {
        letter = value;
        return this;
    }

    public Setting<T> shownAs(Appearance value) {
        appearance = value;
        return this;
    }

    /** Declares that the setting is a {@link #isQuery query} if the test holds. */
    public Setting<T> queryWhen(Predicate<Experiment> test) {
        query = test;
        return this;
    }

    /**
     * Whether the setting only asks something of a finished run, as the blocks' conductivities do. Changing it needs no
     * new run.
     */
    public boolean isQuery(Experiment experiment) {
        return query.test(experiment);
    }

    /** Declares that the setting takes a MATRIX, and so may name a file. */
    public Setting<T> takesMatrix(MatrixForm.Structure structure, String... words) {
        matrix = new MatrixForm(structure, List.of(words));
        return this;
    }

    /** Declares that the setting applies only if the test holds, and gives the reason for the user. */
    public Setting<T> appliesOnlyIf(Predicate<Experiment> test, String reason) {
        Function<Experiment, Optional<String>> earlier = whyNotApplicable;
        whyNotApplicable = experiment ->
                earlier.apply(experiment).or(() -> test.test(experiment) ? Optional.empty() : Optional.of(reason));
        return this;
    }

    /** Declares that the setting is accepted, but has no effect, unless the test holds. */
    Setting<T> mattersWhen(Predicate<Experiment> test) {
        matters = test;
        return this;
    }

    public String name() {
        return name;
    }

    /** The setting's flags on the command line, the short one first. */
    public List<String> flags() {
        return letter == null ? List.of("--" + name) : List.of("-" + letter, "--" + name);
    }

    public String help() {
        return help.get();
    }

    public Codec<T> codec() {
        return codec;
    }

    /** The default, unless a family has its own. */
    public T defaultValue() {
        return defaultValue;
    }

    /** This setting, whose values must be of this type. */
    @SuppressWarnings("unchecked") // Its default shows the type.
    public <V> Setting<V> as(Class<V> type) {
        if (!type.isInstance(defaultValue)) {
            throw new ClassCastException(name + " is no " + type.getSimpleName());
        }
        return (Setting<V>) this;
    }

    public Appearance appearance() {
        return appearance;
    }

    public Optional<MatrixForm> matrixForm() {
        return Optional.ofNullable(matrix);
    }

    public boolean isNumeric() {
        return codec.kind() == Codec.Kind.INTEGER || codec.kind() == Codec.Kind.REAL;
    }

    /** Why the setting does not apply to this experiment, if it does not. */
    public Optional<String> whyNotApplicable(Experiment experiment) {
        return FamilySettings.get().foreign(this, experiment.kind()).or(() -> whyNotApplicable.apply(experiment));
    }

    /** Whether the experiment's kind of problem has this setting, whatever the other settings are. */
    public boolean belongsTo(Experiment experiment) {
        return FamilySettings.get().foreign(this, experiment.kind()).isEmpty()
                && !experiment.family().ignores(this);
    }

    /** Why the setting has no effect on this experiment, if it has none. */
    public Optional<String> whyNoEffect(Experiment experiment) {
        return whyNotApplicable(experiment)
                .or(() -> matters(experiment) ? Optional.empty() : Optional.of("It has no effect " + unless + "."));
    }

    /** Declares the words that complete "It has no effect …". */
    Setting<T> noEffect(String when) {
        unless = when;
        return this;
    }

    /** Whether changing the setting would change this experiment's run. */
    public boolean matters(Experiment experiment) {
        return whyNotApplicable(experiment).isEmpty()
                && matters.test(experiment)
                && experiment.family().matters(this, experiment);
    }

    public T parse(String text) {
        return blame(() -> codec.parse().apply(text.strip()));
    }

    T check(T value) {
        return blame(() -> codec.check().apply(value));
    }

    public String format(T value) {
        return codec.format().apply(value);
    }

    /** Does some work, and names this setting as the one at fault if the work is refused. */
    public <R> R blame(Supplier<R> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.about(name);
        }
    }

    /** Makes a check, and names this setting as the one at fault if the check refuses. */
    public void blameFor(Runnable check) {
        try {
            check.run();
        } catch (InputException e) {
            throw e.about(name);
        }
    }

    public void checkHeap(double bytes, String what) {
        blameFor(() -> Limits.checkHeap(bytes, what));
    }

    public InputException refusal(String message) {
        return new InputException(message).about(name);
    }

    public static Setting<?> find(List<Setting<?>> settings, String name) {
        return settings.stream()
                .filter(setting -> setting.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no setting called " + InputException.quote(name) + "."
                        + Spelling.hint(
                                name, settings.stream().map(Setting::name).toList())));
    }

    @Override
    public String toString() {
        return name;
    }
}
