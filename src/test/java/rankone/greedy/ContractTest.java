package rankone.greedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rankone.Runs.distance;
import static rankone.Runs.experiment;
import static rankone.Runs.last;
import static rankone.Runs.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import rankone.InputException;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.problem.Problem;

/** What every combination of problem, step and update must do: solve the problem, or be refused with a reason. */
class ContractTest {
    /** The steps and updates that each kind of problem must refuse, from docs/mathematics.md. */
    private static final Set<Object> NOTHING = Set.of();

    private static final Set<Object> NO_EIGENBASES = Set.of(StepKind.CERTIFIED);
    private static final Set<Object> NO_ENERGY = Set.of(StepKind.CERTIFIED, StepKind.ACCELERATED, UpdateKind.REFIT);
    private static final Set<Object> SEPARATED =
            Set.of(StepKind.CERTIFIED, StepKind.ACCELERATED, StepKind.MINIMAL_RESIDUAL, UpdateKind.SUBSPACE);

    private static final Set<Object> SEPARATED_NO_ENERGY =
            Stream.concat(SEPARATED.stream(), NO_ENERGY.stream()).collect(Collectors.toSet());

    record Row(Experiment experiment, Set<Object> refused, boolean errorKnown) {}

    private static final List<Row> PROBLEMS = List.of(
            new Row(experiment("size=5"), NOTHING, true),
            new Row(experiment("size=1"), NOTHING, true),
            new Row(
                    experiment("size=5", "diffusion=gram([2 1 0 0 1; 0 2 1 0 0; 1 0 2 1 0; 0 1 0 2 1; 0 0 1 0 3])"),
                    NOTHING,
                    true),
            new Row(experiment("size=5", "advection=uniform", "strength=0.5"), NO_ENERGY, true),
            new Row(experiment("size=5", "diffusion=laplacian", "advection=central", "strength=3"), NO_ENERGY, true),
            new Row(experiment("operator=[3 1 0; 0 2 1; 1 0 4]", "right-operator=[2 1; 0 3]"), NO_ENERGY, true),
            new Row(experiment("operator=diag(-1,2,3)", "right-operator=diag(4,5)"), NOTHING, true),
            new Row(experiment("problem=svd", "rhs=[1 2 3 4; 2 0 1 7]"), NOTHING, true),
            new Row(experiment("problem=svd", "rhs=[1 2; 3 4; 5 9]"), NOTHING, true),
            new Row(experiment("problem=svd", "dim=4", "rhs=[1 2 3; 3 0 1]"), SEPARATED, true),
            new Row(experiment("problem=pde", "size=7", "rhs=exp(x*y)"), NOTHING, true),
            new Row(experiment("problem=pde", "size=7", "field=vortex", "strength=5", "rhs=x"), NO_ENERGY, true),
            new Row(experiment("problem=pde", "size=7", "potential=x^2+2*y"), NOTHING, true),
            new Row(experiment("problem=pde", "size=7", "potential=2*x*y"), NO_EIGENBASES, true),
            new Row(
                    experiment(
                            "problem=pde",
                            "size=6",
                            "domain=0,2; -1,0",
                            "left=insulated",
                            "right=insulated",
                            "rhs=exp(x*y)"),
                    NOTHING,
                    true),
            new Row(experiment("problem=pde", "size=6", "top=insulated", "field=wind", "rhs=x"), NO_ENERGY, true),
            new Row(experiment("problem=heat", "size=7", "steps=9", "left=insulated", "rhs=exp(x*t)"), NO_ENERGY, true),
            new Row(
                    experiment("problem=heat", "size=3", "steps=4", "conductivity-range=1,2", "max-terms=200"),
                    SEPARATED_NO_ENERGY,
                    false),
            new Row(experiment("problem=pde", "size=5", "dim=3", "rhs=1+x1*x2"), SEPARATED, true),
            new Row(experiment("problem=pde", "size=5", "dim=3", "field=wind"), SEPARATED_NO_ENERGY, false));

    /** They have no F to scale, and are judged by their outputs. */
    private static final List<Row> APPLICATIONS = List.of(
            new Row(experiment("problem=blocks", "size=5", "max-terms=20"), SEPARATED, false),
            new Row(
                    experiment("problem=dumbbell", "weissenberg=0.2", "tolerance=1e-4", "max-terms=1000"),
                    NO_ENERGY,
                    true),
            new Row(
                    experiment("problem=chain", "springs=3", "weissenberg=0.1", "max-terms=30"),
                    SEPARATED_NO_ENERGY,
                    false));

    static Stream<Arguments> applications() {
        return combinations(APPLICATIONS, true);
    }

    @ParameterizedTest
    @MethodSource("applications")
    void anApplicationGetsItsOutputs(Experiment experiment, Row row) {
        Result result = Result.of(experiment);
        Run run = result.run();
        int n = run.length();
        assertThat(result.error().isPresent()).isEqualTo(row.errorKnown);
        assertThat(result.outputs(n).get(0).value())
                .isCloseTo(result.outputs(n).get(0).exact(), withinPercentage(2));
        assertThat(run.replay()
                        .step(run.residualAfter(n - 1), n, experiment.get(Settings.MAX_SWEEPS), Observer.NONE)
                        .product()
                        .amplitude())
                .isEqualTo(run.term(n).product().amplitude());
    }

    private static Stream<Arguments> combinations(List<Row> rows, boolean valid) {
        return rows.stream()
                .flatMap(row -> Arrays.stream(StepKind.values())
                        .flatMap(step -> Arrays.stream(UpdateKind.values())
                                .filter(update -> valid != (row.refused.contains(step) || row.refused.contains(update)))
                                .map(update -> Arguments.of(
                                        row.experiment.with(Settings.STEP, step).with(Settings.ALGORITHM, update),
                                        row))));
    }

    static Stream<Arguments> valid() {
        return combinations(PROBLEMS, true);
    }

    static Stream<Arguments> invalid() {
        return Stream.concat(combinations(PROBLEMS, false), combinations(APPLICATIONS, false));
    }

    @Test
    void everyFamilyIsInTheTable() {
        assertThat(Stream.concat(PROBLEMS.stream(), APPLICATIONS.stream()))
                .extracting(row -> row.experiment.kind())
                .contains(ProblemKind.values());
    }

    @ParameterizedTest
    @MethodSource("invalid")
    void itIsRefusedByName(Experiment experiment, Row row) {
        Setting<?> culprit =
                row.refused.contains(experiment.get(Settings.ALGORITHM)) ? Settings.ALGORITHM : Settings.STEP;
        assertThatThrownBy(() -> Result.of(experiment))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.setting()).isEqualTo(culprit.name()))
                .hasMessageContaining(experiment.text(culprit));
    }

    @ParameterizedTest
    @MethodSource("valid")
    void aCombinationThatIsAllowedSolvesItsProblem(Experiment base, Row row) {
        Problem problem = PreparedRun.of(base, null).problem();
        Experiment experiment = base.with(Map.of("relative", "true", "tolerance", "1e-4", "max-sweeps", "300"));
        Result result = Result.of(experiment);
        Run run = result.run();
        assertThat(run.stop()).isEqualTo(Stop.RESIDUAL);
        assertThat(run.residual()).isLessThanOrEqualTo(1e-4);
        assertThat(result.error().isPresent()).isEqualTo(row.errorKnown);
        result.error().ifPresent(error -> assertThat(error).isLessThan(2e-3));
        int n = run.length();
        Candidate again = run.replay().step(run.residualAfter(n - 1), n, 300, Observer.NONE);
        assertThat(again.product().amplitude())
                .as("a replayed step")
                .isEqualTo(run.term(n).product().amplitude());
        assertThat(Result.of(experiment
                                .with("rhs", !base.family().takesMatrices() ? "0" : "0*ones")
                                .with("size", "" + problem.size(0)))
                        .run()
                        .length())
                .isZero();
    }

    @ParameterizedTest
    @MethodSource("valid")
    void scalingTheDataScalesTheTerms(Experiment base, Row row) {
        Experiment experiment = base.with(Map.of("relative", "true", "tolerance", "1e-2", "max-sweeps", "300"));
        Result plain = Result.of(experiment);
        for (double scale : new double[] {1e150, 1e-150}) {
            String f = !base.family().takesMatrices()
                    ? "(" + experiment.get(Settings.RHS) + ")"
                    : experiment.get(Settings.RHS);
            Result scaled = Result.of(experiment.with("rhs", scale + "*" + f));
            assertThat(scaled.run().length()).isEqualTo(plain.run().length());
            assertThat(scaled.run().term(1).norm() / scale)
                    .isCloseTo(plain.run().term(1).norm(), withinPercentage(1e-4));
            assertThat(scaled.run().residual()).isCloseTo(plain.run().residual(), within(1e-6));
            if (row.errorKnown) {
                assertThat(scaled.error().orElseThrow()).isCloseTo(plain.error().orElseThrow(), within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1e150, 1e150", "1e-150, 1e-150", "1e150, 1", "1e-150, 1"})
    void scalingTheOperatorScalesTheTerms(double d, double f) {
        for (StepKind step : StepKind.values()) {
            for (UpdateKind update : UpdateKind.values()) {
                Experiment base = experiment("size=4", "relative=true", "tolerance=1e-3", "diffusion=rotated(range)")
                        .with(Settings.STEP, step)
                        .with(Settings.ALGORITHM, update);
                Result plain = Result.of(base);
                Result scaled =
                        Result.of(base.with("diffusion", d + "*rotated(range)").with("rhs", f + "*uniform"));
                assertThat(scaled.run().length())
                        .as("%s, %s", step, update)
                        .isEqualTo(plain.run().length());
                assertThat(distance(last(scaled).scaled(d / f), last(plain))).isLessThan(1e-6);
                assertThat(scaled.error().orElseThrow()).isCloseTo(plain.error().orElseThrow(), within(1e-6));
            }
        }
    }

    @Test
    void theOrthogonalUpdateSurvivesDependentTerms() {
        Result result = run("size=3", "algorithm=orthogonal", "tolerance=1e-30", "max-terms=60");
        assertThat(result.run().stop()).isEqualTo(Stop.STALLED);
        assertThat(result.error().orElseThrow()).isLessThan(1e-13);
    }

    @Test
    void anInterruptEndsTheRunWithinASweep() {
        int[] sweeps = {0};
        Run run = PreparedRun.of(experiment(), null).greedy().run(new Observer() {
            @Override
            public void afterSweep(int sweep, double amplitude, double[][] factors, double change) {
                if (++sweeps[0] == 40) {
                    Thread.currentThread().interrupt();
                }
            }
        });
        assertThat(Thread.interrupted()).isTrue();
        assertThat(run.stop()).isEqualTo(Stop.CANCELLED);
        assertThat(sweeps[0]).isEqualTo(40);
    }
}
