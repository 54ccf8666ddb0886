package rankone.greedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rankone.Runs.diagnose;
import static rankone.Runs.distance;
import static rankone.Runs.experiment;
import static rankone.Runs.gain;
import static rankone.Runs.run;
import static rankone.Runs.solution;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import rankone.analysis.RateBounds;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.greedy.certified.Certificate;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.Svd;
import rankone.problem.Product;
import rankone.problem.plane.PlaneProblem;

/** The paper's identities, checked with plain dense algebra on random problems. */
class IdentitiesTest {
    private static Experiment dense(int size, int draw, String... more) {
        Experiment experiment = experiment(more);
        return experiment.with(Map.of(
                "size",
                "" + size,
                "data-draw",
                "" + draw,
                "seed-draw",
                "" + draw,
                "diffusion",
                "rotated(linspace(1,9))",
                "rhs",
                "normal"));
    }

    private static Matrix apply(Result result, Matrix u) {
        Matrix b = ((PlaneProblem) result.prepared().problem())
                .operator()
                .map(0, 0)
                .dense();
        return b.times(u).plus(1, u.times(b.transposed()));
    }

    private static Matrix rhs(Result result) {
        return ((PlaneProblem) result.prepared().problem()).rhs();
    }

    private static Matrix term(Result result, int n) {
        return result.approximation(n).plus(-1, result.approximation(n - 1));
    }

    @Property(tries = 25, seed = "1")
    void eachTermLowersTheEnergyByHalfItsSquare(
            @ForAll @IntRange(min = 2, max = 12) int size, @ForAll @IntRange(min = 1, max = 9999) int draw) {
        Result result = Result.of(dense(size, draw, "max-terms=6"));
        Matrix g = solution(result);
        assertThat(distance(apply(result, g), rhs(result))).isLessThan(1e-12);
        for (int n = 1; n <= result.run().length(); n++) {
            Matrix term = term(result, n);
            Matrix before = g.plus(-1, result.approximation(n - 1));
            Matrix after = g.plus(-1, result.approximation(n));
            double square = apply(result, term).inner(term);
            assertThat(gain(result, n)).isCloseTo(square, within(1e-12));
            assertThat(square / 2 - apply(result, before).inner(term)).isCloseTo(-square / 2, within(1e-11));
            assertThat(apply(result, before).inner(before))
                    .isCloseTo(apply(result, after).inner(after) + square, within(1e-11));
            Matrix u = result.approximation(n);
            assertThat(result.run().term(n).energy())
                    .isCloseTo(apply(result, u).inner(u) / 2 - rhs(result).inner(u), within(1e-11));
            assertThat(result.analysis().at(n).energyGap())
                    .isCloseTo(apply(result, after).inner(after) / 2, within(1e-11));
        }
    }

    @Property(tries = 25, seed = "2")
    void settledTermsSolveTheEulerLagrangeEquations(
            @ForAll @IntRange(min = 2, max = 12) int size,
            @ForAll @IntRange(min = 1, max = 9999) int draw,
            @ForAll boolean advection) {
        Result result = Result.of(dense(
                size,
                draw,
                "max-terms=4",
                "sweep-tolerance=1e-11",
                "max-sweeps=20000",
                "advection=" + (advection ? "uniform" : "none")));
        for (Term term : result.run().terms()) {
            Matrix residual = rhs(result).plus(-1, apply(result, result.approximation(term.n())));
            assertThat(term.residual()).isCloseTo(residual.norm(), within(1e-12));
            assertThat(Vectors.norm(residual.transposed().times(term.product().r())))
                    .isLessThan(1e-11);
            if (term.settled()) {
                assertThat(Vectors.norm(residual.times(term.product().s()))).isLessThan(1e-8);
            }
        }
    }

    @Property(tries = 25, seed = "3")
    void svdTermsAreOrthogonalAndBothAlgorithmsAgree(
            @ForAll @IntRange(min = 1, max = 9) int rows,
            @ForAll @IntRange(min = 1, max = 9) int columns,
            @ForAll long draw) {
        Random random = new Random(draw);
        Matrix f = Matrix.of(rows, columns, (i, j) -> random.nextGaussian());
        Experiment svd = experiment("problem=svd", "sweep-tolerance=1e-12", "max-sweeps=200000")
                .withMatrix(Settings.RHS, "F", f);
        Result pure = Result.of(svd);
        Result orthogonal = Result.of(svd.with("algorithm", "orthogonal"));
        assertThat(pure.run().length()).isEqualTo(Math.min(rows, columns));
        assertThat(pure.missed()).isEmpty();
        for (int n = 1; n <= pure.run().length(); n++) {
            Product term = pure.run().term(n).product();
            assertThat(term.amplitude()).isCloseTo(Svd.of(f).values()[n - 1], within(1e-9));
            assertThat(pure.analysis().at(n).triplet()).isEqualTo(n);
            assertThat(distance(orthogonal.approximation(n), pure.approximation(n)))
                    .isLessThan(1e-8);
            for (int m = 1; m < n; m++) {
                assertThat(Vectors.dot(term.r(), pure.run().term(m).product().r()))
                        .isCloseTo(0, within(1e-7));
                assertThat(Vectors.dot(term.s(), pure.run().term(m).product().s()))
                        .isCloseTo(0, within(1e-7));
            }
        }
    }

    @Property(tries = 20, seed = "4")
    void noStartBeatsTheCertificateAndTheCertifiedStepAttainsIt(
            @ForAll @IntRange(min = 2, max = 14) int size,
            @ForAll @IntRange(min = 1, max = 9999) int draw,
            @ForAll @IntRange(max = 2) int spectrum) {
        Experiment base = dense(size, draw, "max-terms=1", "seed=normal", "reference=off")
                .with(
                        "diffusion",
                        List.of("rotated(linspace(1,2))", "laplacian", "geometric(3)")
                                .get(spectrum));
        Result certified = Result.of(base.with("step", "certified"));
        Certificate proof = certified.run().term(1).certificate();
        assertThat(proof.isClosed()).isTrue();
        assertThat(gain(certified, 1)).isCloseTo(proof.bound() * proof.bound(), withinPercentage(1.1e-4));
        for (int start = 1; start <= 20; start++) {
            assertThat(Result.of(base.with(Settings.SEED_DRAW, start))
                            .run()
                            .term(1)
                            .norm())
                    .isLessThanOrEqualTo(proof.bound() * (1 + 1e-12));
        }
    }

    @Property(tries = 25, seed = "5")
    void rhoSquaredIsTheObservedContraction(
            @ForAll @IntRange(min = 3, max = 10) int size, @ForAll @IntRange(min = 1, max = 9999) int draw) {
        Result result = Result.of(dense(size, draw, "max-terms=1", "sweep-tolerance=1e-11", "max-sweeps=50000"));
        double rho = diagnose(result).get(0).rho();
        assertThat(rho).isLessThan(1);
        assertThat(result.run().term(1).contraction()).isCloseTo(rho * rho, within(0.01));
    }

    @Property(tries = 10, seed = "6")
    void certifiedRunsObeyBothRateBounds(
            @ForAll @IntRange(min = 2, max = 8) int size,
            @ForAll @IntRange(min = 1, max = 9999) int draw,
            @ForAll boolean pure) {
        Result result = Result.of(
                dense(size, draw, "step=certified", "max-terms=12", "algorithm=" + (pure ? "pure" : "orthogonal")));
        RateBounds bounds = RateBounds.of(result.analysis().reference());
        for (int n = 1; n <= result.run().length(); n++) {
            assertThat(result.analysis().at(n).energyError())
                    .isLessThanOrEqualTo(pure ? bounds.pure(n) : bounds.orthogonal(n));
        }
    }

    @Property(tries = 30, seed = "7")
    void randomSymmetricRunsRaiseNoFalseAlarm(
            @ForAll @IntRange(min = 2, max = 14) int size, @ForAll @IntRange(min = 1, max = 9999) int draw) {
        Result result = run("size=" + size, "data-draw=" + draw, "seed-draw=" + draw);
        assertThat(result.missed()).isEmpty();
        assertThat(result.late()).isEmpty();
    }

    @Property(tries = 10, seed = "8")
    void theMinimalResidualStepNeverRaisesTheResidual(
            @ForAll @IntRange(min = 2, max = 8) int size, @ForAll @IntRange(min = 1, max = 9999) int draw) {
        Run run = Result.of(dense(
                        size,
                        draw,
                        "step=minimal-residual",
                        "advection=uniform",
                        "strength=20",
                        "max-terms=15",
                        "max-sweeps=50"))
                .run();
        assertThat(IntStream.rangeClosed(0, run.length())
                        .mapToDouble(n -> -run.residual(n))
                        .toArray())
                .isSorted();
    }

    @Test
    void theAcceleratedStepFindsTheSameTermsInFewerSweeps() {
        Experiment base = experiment("size=30", "max-terms=25");
        Run plain = Result.of(base).run();
        Run fast = Result.of(base.with("step", "accelerated")).run();
        for (int n = 1; n <= 25; n++) {
            assertThat(fast.term(n).norm()).isCloseTo(plain.term(n).norm(), withinPercentage(1e-3));
        }
        assertThat(fast.terms().stream().mapToInt(Term::sweeps).average().orElseThrow())
                .isLessThan(
                        plain.terms().stream().mapToInt(Term::sweeps).average().orElseThrow() / 4);
    }
}
