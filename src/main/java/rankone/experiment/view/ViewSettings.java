package rankone.experiment.view;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import rankone.InputException;
import rankone.Limits;
import rankone.Numbers;
import rankone.experiment.Codec;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.batch.Variation;
import rankone.formula.MatrixLiteral;

/** The settings that say how a result is shown. They never change the run. */
public final class ViewSettings {
    /** The value of {@link #TERM} that follows the run. */
    public static final int LAST = -1;

    public static final Setting<String> FIGURE =
            new Setting<>("figure", Codec.text(), "energy", "The figure to look at.");
    public static final Setting<Integer> TERM = new Setting<>(
            "term",
            new Codec<>(
                    Codec.Kind.INTEGER,
                    text -> text.equals("last") ? LAST : Codec.whole(text, 0, Limits.TERMS),
                    n -> Math.max(LAST, Math.min(n, Limits.TERMS)),
                    n -> n == LAST ? "last" : n.toString(),
                    List.of()),
            LAST,
            "The term n to show.");
    public static final Setting<Double> SWEEP = new Setting<>(
            "sweep",
            Codec.real(value -> value >= 0 || value == LAST, "a number of sweeps"),
            (double) LAST,
            "How far that term's fixed point has come, in sweeps: 0 is the seed, 0.5 the first r, and -1 the finished term.");

    public static final Setting<List<Double>> DRAWN_R = new Setting<>(
            "drawn-r",
            numbers(value -> Math.abs(value) <= 1, "Values lie between -1 and 1."),
            List.of(),
            "Equally spaced values of an r drawn by hand, for the product figure.");
    public static final Setting<List<Double>> DRAWN_S = new Setting<>(
            "drawn-s",
            DRAWN_R.codec(),
            List.of(),
            "The same for s. The algorithm figure starts its sweeps from it, in place of the seed.");
    public static final Setting<String> PAGE =
            new Setting<>("page", Codec.text(), "", "The page of the window that shows the figure.");
    public static final Setting<Boolean> ENLARGED =
            new Setting<>("enlarged", Codec.flag(), false, "Let that figure fill its tab.");
    public static final Setting<Boolean> SHARED_SCALE =
            new Setting<>("shared-scale", Codec.flag(), false, "Give all modes one colour scale.");
    public static final Setting<Boolean> REFITTED = new Setting<>(
            "refitted",
            Codec.flag(),
            false,
            "Show the terms as the refit has left them at the end, and not as they were found.");
    public static final Setting<ColourMap> COLOURS = new Setting<>(
            "colours",
            Codec.choice(ColourMap.class),
            ColourMap.DIVERGING,
            "The colour map: diverging, viridis, magma, cividis or grey.");
    public static final Setting<Boolean> CONTOURS =
            new Setting<>("contours", Codec.flag(), false, "Draw contour lines on the functions of a pde.");
    public static final Setting<Boolean> H1 = new Setting<>(
            "h1",
            Codec.flag(),
            false,
            "Add the error of the slopes (the H1 norm, by differences of neighbouring entries) to the residual figure.");
    public static final Setting<List<Integer>> SEED_AXES = new Setting<>(
            "seed-axes",
            Codec.indices(Limits.SIDE),
            List.of(1, 2, 3),
            "The numbers of the three triplets whose components the seed map shows. The landscape shows the first two.");
    public static final Setting<List<Integer>> SLICE = new Setting<>(
            "slice",
            Codec.indices(Limits.DIMENSIONS),
            List.of(1, 2),
            "The two directions of the slice, in three or more dimensions.");
    public static final Setting<List<Double>> AT = new Setting<>(
            "at",
            numbers(value -> value >= 0 && value <= 1, "Coordinates lie between 0 and 1."),
            List.of(0.5),
            "The coordinates x1,x2,... through which the slice passes. Those not given are 0.5.");

    public static final Setting<Double> TIME = new Setting<>(
            "time",
            orLast(Codec.real(value -> value >= 0, "a time from 0 on")),
            (double) LAST,
            "The time at which a profile is shown, or last. The nearest step is taken.");
    public static final Setting<Integer> SEEDS = new Setting<>(
            "seeds",
            Codec.integer(1, Limits.SURVEY_SEEDS),
            200,
            "The number of random seeds of each kind in a survey.");
    public static final Setting<Variation> VARY = new Setting<>(
            "vary",
            new Codec<>(Codec.Kind.TEXT, Variation::parse, Variation::toString, List.of()),
            new Variation(Settings.SIZE, List.of(10.0, 20.0, 30.0)),
            "The setting that a study varies, and its values.");
    public static final Setting<Integer> REPEATS = new Setting<>(
            "repeats",
            Codec.integer(1, 10_000),
            10,
            "The runs at each value of a study, each with new data and seed draws.");

    public static final List<Setting<?>> ALL = List.of(
            FIGURE,
            PAGE,
            TERM,
            SWEEP,
            DRAWN_R,
            DRAWN_S,
            ENLARGED,
            SHARED_SCALE,
            REFITTED,
            COLOURS,
            CONTOURS,
            H1,
            SEED_AXES,
            SLICE,
            AT,
            TIME,
            SEEDS,
            VARY,
            REPEATS);

    private ViewSettings() {}

    /** A codec of numbers that also takes the word last. */
    private static Codec<Double> orLast(Codec<Double> numbers) {
        return new Codec<>(
                numbers.kind(),
                text -> text.equals("last") ? LAST : numbers.parse().apply(text),
                value -> value == LAST ? "last" : numbers.format().apply(value),
                List.of());
    }

    private static Codec<List<Double>> numbers(DoublePredicate test, String demand) {
        UnaryOperator<List<Double>> check = values -> {
            if (!values.stream().allMatch(test::test)) {
                throw new InputException(demand);
            }
            return List.copyOf(values);
        };
        return new Codec<>(
                Codec.Kind.TEXT,
                text -> text.equals(Settings.NONE)
                        ? List.of()
                        : check.apply(
                                Arrays.stream(MatrixLiteral.list(text)).boxed().toList()),
                check,
                values -> values.isEmpty()
                        ? Settings.NONE
                        : values.stream().map(Numbers::exact).collect(Collectors.joining(",")),
                List.of());
    }
}
