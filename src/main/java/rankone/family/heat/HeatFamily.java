package rankone.family.heat;

import java.util.List;
import rankone.Limits;
import rankone.experiment.Appearance;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.DomainSettings;
import rankone.experiment.Experiment;
import rankone.experiment.Family;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.problem.Norm;

/** The heat equation ∂u/∂t − k ∂²u/∂x² = f on a rod, solved for all times at once as a sum of products X(x) T(t). */
public final class HeatFamily implements Family {
    static final Setting<String> INITIAL = new Setting<>(
                    "initial", Codec.text(), "0", "The initial state is the temperature at t = 0, as a formula in x.")
            .shownAs(Appearance.of("initial state").preset("0", "Cold"));

    static final Setting<Double> CONDUCTIVITY = new Setting<>(
                    "conductivity",
                    positive(),
                    1.0,
                    "The conductivity k says how fast heat spreads. With a range of conductivities it only chooses what is shown, and needs no new run.")
            .queryWhen(HeatFamily::hasRange)
            .shownAs(Appearance.of("conductivity k").studiedAt("0.1,0.3,1,3,10").slider(0.1, 10));

    static final Setting<String> RANGE = new Setting<>(
                    "conductivity-range",
                    Codec.text(),
                    Settings.NONE,
                    "A range such as 1,5 makes the conductivity a third coordinate, so that one run solves for all of them.")
            .shownAs(Appearance.of("range of k")
                    .preset(Settings.NONE, "One conductivity")
                    .preset("1,5", "A narrow range")
                    .preset("0.1,10", "A wide range", Change.of(Settings.MAX_TERMS, 150)));

    static final Setting<Double> DURATION = new Setting<>("duration", positive(), 0.1, "The duration is the last time.")
            .shownAs(Appearance.of("duration")
                    .studiedAt("0.01,0.1,1")
                    .slider(0.001, 10)
                    .fold());

    static final Setting<Integer> STEPS = new Setting<>(
                    "steps",
                    Codec.integer(1, Limits.SIDE),
                    100,
                    "The duration is cut into this many steps of the implicit Euler method.")
            .shownAs(Appearance.of("time steps")
                    .studiedAt("25,50,100,200")
                    .slider(1, 1000)
                    .fold());

    private static Codec<Double> positive() {
        return Codec.real(value -> value >= 1e-9 && value <= 1e9, "a positive number from 1e-9 to 1e9");
    }

    static boolean hasRange(Experiment experiment) {
        return experiment.uses(RANGE);
    }

    @Override
    public Notation notation() {
        return new Notation(
                "Heat",
                "Find the temperature u of a rod for all times at once. Each term is a shape in x, times its history in t.",
                "f",
                "dual");
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                Settings.SIZE,
                Settings.RHS,
                INITIAL,
                CONDUCTIVITY,
                RANGE,
                DURATION,
                STEPS,
                DomainSettings.DOMAIN,
                DomainSettings.LEFT,
                DomainSettings.RIGHT);
    }

    /** The sweeps are cut short, because a term that has settled further is no better. */
    @Override
    public Change defaults() {
        return Change.of(Settings.SIZE, 63)
                .and(Settings.RHS, "1")
                .and(Settings.NORM, Norm.DUAL)
                .and(Settings.RELATIVE, true)
                .and(Settings.TOLERANCE, 1e-4)
                .and(Settings.MAX_SWEEPS, 20)
                .and(Settings.SWEEP_TOLERANCE, 1e-3)
                .and(Settings.MAX_TERMS, 60);
    }

    @Override
    public boolean matters(Setting<?> setting, Experiment experiment) {
        return true;
    }

    @Override
    public boolean hasTriplets(Experiment experiment) {
        return !hasRange(experiment);
    }

    @Override
    public boolean hasSeedInTime() {
        return true;
    }

    @Override
    public Change fitToSeed(Experiment experiment, int length) {
        return Change.of(STEPS, length);
    }

    @Override
    public String whyNoEnergy(Experiment experiment) {
        return "time runs one way, which makes the operator non-symmetric";
    }

    @Override
    public String equation(Experiment experiment) {
        return "∂u/∂t − k ∂²u/∂x² = f";
    }

    @Override
    public BuiltProblem build(Experiment experiment) {
        int size = experiment.get(Settings.SIZE);
        if (size > Limits.PDE_SIZE) {
            throw Settings.SIZE.refusal(
                    size + " is too large: for the heat problem the limit is " + Limits.PDE_SIZE + ".");
        }
        HeatEquations equations = new HeatEquations(Rod.of(experiment), size, experiment.get(STEPS), false);
        return hasRange(experiment)
                ? RangeProblem.of(equations, RANGE.blame(() -> Conductivities.parse(experiment.get(RANGE))))
                : HeatProblem.of(equations, experiment.get(CONDUCTIVITY));
    }
}
