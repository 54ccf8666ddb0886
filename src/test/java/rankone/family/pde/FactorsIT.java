package rankone.family.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.analysis.Triplets;
import rankone.experiment.Result;
import rankone.experiment.view.View;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.catalogue.Figures;
import rankone.greedy.Run;
import rankone.greedy.Stop;
import rankone.greedy.Term;
import rankone.linalg.Matrix;
import rankone.linalg.Tridiagonal;
import rankone.linalg.spectral.Svd;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.problem.plane.DenseResidual;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.plane.PlaneResidual;

/** The residual as factors: against the dense one where both can run, and against closed forms beyond. */
class FactorsIT {
    private static Result run(String settings) {
        return Runs.run(("problem=pde " + settings).split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rhs=1",
                "rhs=x*exp(y)+sin(9*y) norm=frobenius relative=true",
                "rhs=sin(10*x*y) norm=spectral relative=true",
                "field=vortex strength=35 rhs=exp(-100*((x-0.3)^2+(y-0.5)^2))",
                "field=x;y strength=30",
                "potential=x*y strength=2",
                "step=accelerated",
                "step=minimal-residual field=wind max-sweeps=5",
                "rhs=1e200 relative=true",
                "rhs=1e-200 relative=true"
            })
    void itIsTheDenseResidual(String settings) {
        Run run = run("size=256 reference=off max-terms=12 max-sweeps=30 " + settings)
                .run();
        PlaneProblem problem = (PlaneProblem) run.problem();
        PlaneResidual factors = problem.residual(run.rule().norm());
        PlaneResidual dense = new DenseResidual(problem, run.rule().norm());
        assertThat(factors).isNotInstanceOf(DenseResidual.class);
        assertThat(run.length()).isGreaterThan(5);
        for (Term term : run.terms()) {
            factors.add(term.product());
            dense.add(term.product());
            assertThat(factors.norm()).isCloseTo(dense.norm(), withinPercentage(1e-3));
            assertThat(run.absoluteResidual(term.n())).isCloseTo(dense.norm(), withinPercentage(1e-3));
            assertThat(factors.approximationNorm()).isCloseTo(dense.approximationNorm(), withinPercentage(1e-7));
        }
        assertThat(factors.values().plus(-1, dense.values()).norm())
                .isLessThan(1e-9 * problem.rhs().norm());
        if (problem.hasEnergy() && Double.isFinite(dense.energy())) {
            assertThat(factors.energy()).isCloseTo(dense.energy(), within(1e-10 * Math.abs(dense.energy())));
        }
    }

    @Test
    void theReferenceAndItsTripletsAreThoseOfTheDenseMethods() {
        Result result = run("size=256 rhs=1+x*y^3");
        PlaneProblem problem = (PlaneProblem) result.run().problem();
        Matrix g = problem.eigenbases().solve(problem.rhs());
        assertThat(Runs.distance(Runs.solution(result), g)).isLessThan(1e-12);
        Tridiagonal root = problem.metric(0).root();
        double[] sigma = Svd.of(root.times(root.times(g).transposed())).values();
        Triplets triplets = result.reference().triplets();
        assertThat(triplets.count()).isGreaterThan(10);
        for (int k = 0; k <= triplets.count(); k++) {
            assertThat(triplets.sigma(k)).isCloseTo(sigma[k], within(1e-13 * sigma[0]));
        }
        assertThat(result.error().orElseThrow())
                .isCloseTo(result.run().residual() / result.run().residual(0), withinPercentage(0.01));
    }

    /** For f = 1, ‖g‖² = ∫g = 1/12 − (16/π⁵) Σ tanh(mπ/2)/m⁵ over odd m. The mesh lacks about 1.5h² of it. */
    @Test
    void aHundredThousandNodes() {
        Result result = run("size=100000");
        double square = 1.0 / 12
                - 16
                        / Math.pow(Math.PI, 5)
                        * IntStream.range(0, 20_000)
                                .mapToDouble(k -> Math.tanh((2 * k + 1) * Math.PI / 2) / Math.pow(2 * k + 1, 5))
                                .sum();
        Run run = result.run();
        assertThat(result.verdict().text()).startsWith("Converged in");
        assertThat(run.unsettled()).isZero();
        assertThat(-2 * result.analysis().referenceEnergy()).isCloseTo(square * (1 - 1.5e-10), within(square * 1e-10));
        // The sum of the terms at the centre, where the series gives 0.0736713533.
        assertThat(run.approximation(run.length()).stream()
                        .mapToDouble(term -> term.amplitude() * term.r()[50_000] * term.s()[50_000])
                        .sum())
                .isCloseTo(0.0736713533, within(1e-6));
        assertThatThrownBy(() -> result.approximation(1)).hasMessageContaining("only as factors");
    }

    /** The first finds its errors by subtraction, and the second goes on until it must measure them anew. */
    @Test
    void theErrorBySubtractionHasThreeDigits() {
        Run run = run("size=20000").run();

        Run further = run("size=20000 tolerance=1e-9").run();
        double gains = further.terms().stream()
                .skip(run.length())
                .mapToDouble(term -> term.norm() * term.norm())
                .sum();
        assertThat(run.residual())
                .isCloseTo(Math.sqrt(gains + further.residual() * further.residual()), withinPercentage(0.1));
    }

    /** g = sin(πx)·sin(2πy) + x(1 − x)·y(1 − y), under the wind (3, 3). */
    @ParameterizedTest
    @ValueSource(strings = {"pure", "orthogonal", "subspace"})
    void aKnownSolutionUnderAField(String algorithm) {
        Result result = run(
                "size=4999 field=wind strength=3 tolerance=1e-7 algorithm=" + algorithm
                        + " rhs=5*pi^2*sin(pi*x)*sin(2*pi*y)+3*pi*cos(pi*x)*sin(2*pi*y)+6*pi*sin(pi*x)*cos(2*pi*y)+(5-6*x)*y*(1-y)+(5-6*y)*x*(1-x)");
        Run run = result.run();
        assertThat(run.stop()).isEqualTo(Stop.RESIDUAL);
        assertThat(run.approximation(run.length()).stream()
                        .mapToDouble(term -> term.amplitude() * term.r()[1499] * term.s()[999])
                        .sum())
                .isCloseTo(Math.sin(0.3 * Math.PI) * Math.sin(0.4 * Math.PI) + 0.21 * 0.16, within(1e-6));
    }

    @Test
    void theErrorDoesNotDependOnTheNormOfTheStop() {
        assertThat(run("size=2000 max-terms=4 norm=frobenius relative=true")
                        .error()
                        .orElseThrow())
                .isCloseTo(run("size=2000 max-terms=4").error().orElseThrow(), withinPercentage(1e-6));
    }

    @Test
    void aSeedOfOneLengthLeavesTheDirectSolveItsTimes() {
        Plot cost = Figures.named("cost")
                .build(FigureInput.of(run("size=3 seed=[1,2,3]"), View.DEFAULT))
                .plots()
                .get(0);
        assertThat(cost.note()).contains("the greedy run is refused");
        assertThat(cost.layers(Layer.Series.class))
                .filteredOn(series -> series.name().equals("direct"))
                .singleElement()
                .satisfies(series -> assertThat(series.x()).startsWith(15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed=ones", "seed=sin(pi*y)+y", "seed=curve(0,1,0) field=shear strength=5", "rhs=0"})
    void everyFigureDrawsAtTheSizeOfAPictureOrSaysWhyNot(String settings) {
        FigureInput input = FigureInput.of(run("size=20000 max-terms=3 " + settings), View.DEFAULT);
        for (FigureKind kind : Figures.ALL) {
            for (Plot plot : kind.build(input).plots()) {
                assertThat(plot.isEmpty() && plot.note().contains("three or more"))
                        .as(plot.note())
                        .isFalse();
                plot.layers(Layer.Heatmap.class)
                        .forEach(map -> assertThat(map.values().rows()).isLessThan(1024));
                plot.layers(Layer.Series.class)
                        .forEach(series -> assertThat(series.x().length).isLessThan(1024));
            }
        }
    }
}
