package rankone.greedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.InputException;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceReader;
import rankone.experiment.store.WorkspaceWriter;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.Svd;
import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Residual;

/** Holds the refit to the values of NumPy prototypes, to the SVD, and to its promise that the energy never rises. */
class RefitTest {
    private static Experiment refit(String settings) {
        return Experiment.DEFAULT
                .with(Arrays.stream(settings.split(" & "))
                        .map(pair -> pair.split("="))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])))
                .with(Settings.ALGORITHM, UpdateKind.REFIT);
    }

    @Test
    void inTwentyDimensionsAFewTermsAreEnough() {
        List<Result> draws = IntStream.rangeClosed(1, 5)
                .mapToObj(draw ->
                        Result.of(refit("problem=pde & dim=20 & max-terms=12").with(Settings.SEED_DRAW, draw)))
                .toList();
        IntToDoubleFunction median = n -> draws.stream()
                .mapToDouble(result -> result.analysis().at(n).error())
                .sorted()
                .toArray()[2];
        assertThat(median.applyAsDouble(8)).isLessThan(0.01);
        assertThat(median.applyAsDouble(12)).isLessThan(0.003);
    }

    @Test
    void onASmoothMatrixProblemItIsWithinTwiceTheBest() {
        Result result = Result.of(refit("size=30 & diffusion=laplacian & rhs=ones & max-terms=5"));
        double[] sigma = Svd.of(result.reference().solution()).values();
        for (int n = 1; n <= 5; n++) {
            double best = Vectors.norm(Arrays.copyOfRange(sigma, n, 30)) / Vectors.norm(sigma);
            assertThat(result.analysis().at(n).error()).isBetween(best, 2 * best);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "size=8",
                "size=8 & diffusion=gram(normal)",
                "size=3 & operator=diag(-1,2,3) & right-operator=diag(2,3,9)",
                "size=6 & rhs=1e-140*uniform & relative=true",
                "size=6 & rhs=1e140*uniform & relative=true",
                "problem=svd & rhs=[1 2 3 4; 0 1 7 2]",
                "problem=pde & potential=x*y & strength=8",
                "problem=pde & size=1500 & max-terms=3",
                "problem=pde & dim=3 & size=2 & tolerance=1e-30 & max-terms=30",
                "problem=pde & dim=4 & size=7 & rhs=sum(x^2) & passes=100 & tolerance=1e-30 & max-terms=25",
                "problem=pde & dim=200 & max-terms=3",
                "problem=blocks & blocks=1x1 & size=5",
                "problem=blocks & blocks=2x1 & size=5",
                "problem=blocks & size=5 & passes=3 & max-terms=20"
            })
    void eachTermLowersTheEnergyByAtLeastItsOwnGain(String settings) {
        Run run = Result.of(refit(settings)).run();
        Problem problem = run.problem();
        assertThat(run.stop()).isNotEqualTo(Stop.DIVERGED);
        assertThat(run.length()).isPositive();
        double slack = 1e-9 * Math.abs(run.term(1).energy());
        double before = 0;
        for (Term term : run.terms()) {
            List<Product> sum = run.approximation(term.n());
            // The energy from its definition, one pair of products after the other.
            double energy = sum.stream()
                    .mapToDouble(a -> a.amplitude()
                            * (sum.stream()
                                                    .mapToDouble(b -> b.amplitude() * problem.couple(a, b))
                                                    .sum()
                                            / 2
                                    - problem.load(a)))
                    .sum();
            assertThat(term.energy()).isCloseTo(energy, within(slack));
            assertThat(energy).isLessThan(before - term.norm() * term.norm() / 2 + slack);
            assertThat(sum.size()).isLessThanOrEqualTo(term.n());
            before = energy;
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem=blocks & blocks=3x2 & size=5 & max-terms=6",
                "problem=pde & dim=4 & max-terms=5",
                "size=7 & max-terms=4"
            })
    void theResidualAndTheStepsCanBeMadeAgain(String settings) {
        Run run = Result.of(refit(settings + " & norm=dual & relative=false")).run();
        int last = run.length();
        Residual added = run.problem().residual(Norm.DUAL);
        run.approximation(last).forEach(added::add);
        assertThat(run.residual()).isCloseTo(added.norm(), withinPercentage(0.01));
        Candidate again = run.replay()
                .step(run.residualAfter(last - 1), last, run.term(last).sweeps(), Observer.NONE);
        assertThat(again.product().r()).isEqualTo(run.term(last).product().r());
    }

    @Test
    void withoutAnEnergyItIsRefusedWithTheReason() {
        assertThatThrownBy(() -> Result.of(refit("advection=uniform")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("has no energy");
    }

    @Test
    void aFileWithoutTheRefitDoesNotMentionPasses() {
        assertThat(WorkspaceWriter.write(Workspace.DEFAULT.withPins(List.of(Experiment.DEFAULT))))
                .doesNotContain("passes");
        Workspace refitted = Workspace.of(refit("size=4").with(Settings.PASSES, 3));
        assertThat(WorkspaceReader.read(WorkspaceWriter.write(refitted))).isEqualTo(refitted);
    }
}
