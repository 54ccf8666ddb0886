package rankone.greedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rankone.Runs.diagnose;
import static rankone.Runs.experiment;
import static rankone.Runs.gain;
import static rankone.Runs.medianTerms;
import static rankone.Runs.run;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.analysis.Diagnosis;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.linalg.Vectors;

/** Values from the paper, and from a separate NumPy model of it. */
class PaperValuesTest {
    @ParameterizedTest
    @CsvSource({
        "norm=spectral, 22, 46, 70",
        "norm=frobenius, 22, 46, 71",
        "rhs=normal, 23, 48, 74",
        "algorithm=orthogonal, 32, 68, 103",
        "diffusion=range, 34, 75, 119",
        "sweep-tolerance=1e-2, 22, 46, 71"
    })
    void theTermsAreThoseOfTableOne(String setting, double at10, double at20, double at30) {
        assertThat(medianTerms(experiment(setting), 10, 15)).isCloseTo(at10, within(2.0));
        assertThat(medianTerms(experiment(setting), 20, 9)).isCloseTo(at20, withinPercentage(5));
        assertThat(medianTerms(experiment(setting), 30, 7)).isCloseTo(at30, withinPercentage(4));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 20, 30})
    void subspaceEndsWithinDTerms(int size) {
        assertThat(medianTerms(experiment("algorithm=subspace"), size, 3)).isEqualTo(size);
    }

    @Test
    void blindSeedStopsFalselyOrStalls() {
        Experiment blind = experiment("problem=svd", "rhs=geometric(0.5)", "blind=1");
        Result stopped = Result.of(blind.with("stop", "increment").with("tolerance", "1e-2"));
        assertThat(stopped.run().stop()).isEqualTo(Stop.INCREMENT);
        assertThat(stopped.run().residual()).isCloseTo(1.000002, within(1e-6));
        assertThat(stopped.verdict().text())
                .startsWith(
                        "Stopped after 8 terms, because the last one changed U by less than 1%: the values are off by 87%. σ₁ = 1 was missed, because the seed is blind to v₁.");
        Result stalled = Result.of(blind);
        assertThat(stalled.run().stop()).isEqualTo(Stop.STALLED);
        assertThat(stalled.run().length()).isEqualTo(9);
        assertThat(stalled.missed()).containsExactly(1);
    }

    @Test
    void roundOffRescuesABlindSeedOnADenseMatrix() {
        Result result =
                run("problem=svd", "rhs=rotated(geometric(0.5))", "blind=1", "seed=components(1,1,1,1,1,1,1,1,1,1)");
        assertThat(result.run().term(1).norm()).isCloseTo(1, within(1e-12));
        assertThat(result.run().term(1).sweeps()).isBetween(38, 44);
    }

    @ParameterizedTest
    @CsvSource({
        "'diag(1,4)', 'diag(6.5,14)', [2 1], 20, 1.1978, 24.5",
        "'diag(1,4)', 'diag(6.5,14)', [2 0.99], 21.125, 0.8615, 24.5",
        "'diag(1,4)', 'diag(6.5,14)', [2 1.01], 24.5, 0.7429, 24.5",
        "'diag(1,100)', 'diag(1,20)', [cos(10.2*pi/180) sin(10.2*pi/180)], 0.5, 0.3960, 2"
    })
    void stationaryPointsOfTwoByTwoProblems(String d, String f, String seed, double gain, double rho, double best) {
        Result result = run("diffusion=" + d, "rhs=" + f, "seed=" + seed, "max-terms=1");
        Diagnosis first = diagnose(result).get(0);
        assertThat(gain(result, 1)).isCloseTo(gain, within(1e-6));
        assertThat(first.rho()).isCloseTo(rho, within(1e-4));
        assertThat(first.bestGain()).isCloseTo(best, withinPercentage(2e-4));
        assertThat(first.optimality()).isCloseTo(gain / best, within(1e-5));
    }

    @Test
    void theLocalMinimumsSectorEndsAtTenPointThreeDegrees() {
        assertThat(gain(run("diffusion=diag(1,100)", "rhs=diag(1,20)", "seed=[cos(10.4*pi/180) sin(10.4*pi/180)]"), 1))
                .isCloseTo(2, within(1e-6));
    }

    @Test
    void withoutAFixedPointTheIterateTurnsForEver() {
        Experiment turning = experiment("operator=[1 2; -2 1]", "rhs=identity", "max-terms=1");
        List<double[]> iterates = new ArrayList<>();
        Run run = Result.of(turning).run();
        run.replay().step(run.residualAfter(0), 1, 6, (sweep, amplitude, factors, change) -> {
            assertThat(amplitude).isCloseTo(0.35355, within(1e-5));
            iterates.add(factors[1].clone());
        });
        assertThat(Vectors.dot(iterates.get(4), iterates.get(5))).isCloseTo(0, within(1e-12));
        assertThat(run.term(1).settled()).isFalse();
        Run mended = Result.of(turning.with("algorithm", "subspace").with("max-terms", "9"))
                .run();
        assertThat(mended.stop()).isEqualTo(Stop.RESIDUAL);
        assertThat(mended.length()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 29", "1, 41", "2, 85", "5, 340"})
    void advectionCostsTerms(String strength, double terms) {
        assertThat(medianTerms(experiment("advection=uniform", "strength=" + strength), 10, 7))
                .isCloseTo(terms, withinPercentage(25));
    }

    @Test
    void strongAdvectionDoesNotConvergeAndRarelySettles() {
        Run strong = run("advection=uniform", "strength=20", "max-terms=400").run();
        Run weak = run("advection=uniform", "strength=0.5").run();
        assertThat(strong.stop()).isEqualTo(Stop.MAX_TERMS);
        assertThat(strong.unsettled() / 400.0).isGreaterThan((double) weak.unsettled() / weak.length());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6, 1e-8})
    void theLeakBoundaryFallsAsTheSquareOfTheTolerance(double tolerance) {
        Experiment base = experiment(
                "problem=svd",
                "rhs=geometric(0.5)",
                "seed=ones",
                "blind=1",
                "max-terms=1",
                "sweep-tolerance=" + tolerance);
        double predicted = tolerance * tolerance;
        assertThat(gain(Result.of(base.with(Settings.LEAK, predicted * Math.pow(10, -1.5))), 1))
                .isCloseTo(1, within(1e-2));
        assertThat(gain(Result.of(base.with(Settings.LEAK, predicted * Math.pow(10, -2.0))), 1))
                .isCloseTo(0.25, within(1e-2));
    }
}
