package rankone.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static rankone.Runs.experiment;
import static rankone.Runs.last;
import static rankone.Runs.run;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.InputException;
import rankone.experiment.remedy.Remedies;
import rankone.greedy.Stop;
import rankone.linalg.Matrix;

/** Inputs that are known to go wrong in similar tools. */
class EdgeCasesTest {
    @Test
    void noThirdTermIsInvented() {
        Result result = run("problem=svd", "rhs=[2 4 6; 1 3 5; 3 7 11]", "tolerance=1e-30");
        assertThat(result.run().length()).isEqualTo(2);
        assertThat(result.missed()).isEmpty();
        assertThat(result.verdict().text()).contains("too small to reach");
    }

    @Test
    void anAlmostBlindSeedFindsTheFirstTripletLate() {
        Result result = run("problem=svd", "rhs=diag(2,1)", "seed=[1e-12 1]");
        assertThat(result.analysis().at(1).triplet()).isEqualTo(2);
        assertThat(result.late()).containsExactly(1);
        assertThat(result.missed()).isEmpty();
    }

    @Test
    void equalSingularValuesAreNotMissed() {
        Result identity = run("problem=svd", "rhs=identity");
        assertThat(identity.run().length()).isEqualTo(10);
        assertThat(identity.missed()).isEmpty();
        assertThat(identity.late()).isEmpty();
        assertThat(identity.analysis().at(3).shares())
                .containsExactly(new double[] {1, 1, 1, 0, 0, 0, 0, 0, 0, 0}, within(1e-12));
        assertThat(run("problem=svd", "rhs=ones").run().length()).isEqualTo(1);
    }

    @Test
    void aFixedSeedSeesOneDirectionOfACluster() {
        Result result = run("problem=svd", "rhs=identity", "size=4", "seed=ones");
        assertThat(result.run().stop()).isEqualTo(Stop.STALLED);
        assertThat(result.missed()).containsExactly(2, 3, 4);
    }

    @Test
    void zeroAndScalarProblems() {
        Result zero = run("rhs=0");
        assertThat(zero.run().length()).isZero();
        assertThat(zero.error()).hasValue(0);
        assertThat(last(run("diffusion=[2]", "rhs=[8]")).get(0, 0)).isEqualTo(2);
    }

    @Test
    void asymmetryAtRoundOffIsAccepted() {
        assertThat(run("diffusion=[2 1; 1.0000000000000004 2]")
                        .prepared()
                        .problem()
                        .hasEnergy())
                .isTrue();
    }

    @Test
    void aNegativeOperatorIsSolvedAndTheMinusSignSuggested() {
        Result result = run("operator=-laplacian");
        assertThat(result.run().stop()).isEqualTo(Stop.RESIDUAL);
        assertThat(result.prepared().notes()).anyMatch(note -> note.text().contains("minus sign"));
    }

    @Test
    void aNonSymmetricProblemHasNoEnergyAndNothingLate() {
        Result result = run("advection=uniform", "strength=5", "max-terms=40");
        assertThat(result.run().term(1).energy()).isNaN();
        assertThat(result.analysis().referenceEnergy()).isNaN();
        assertThat(result.late()).isEmpty();
        assertThat(result.missed()).isEmpty();
    }

    @Test
    void aSingularHalfSweepEndsTheRunAndNamesItsRemedy() {
        Result result = run("operator=diag(-1,3)", "right-operator=diag(0,2)", "rhs=ones", "seed=[1 1]");
        assertThat(result.run().stop()).isEqualTo(Stop.DIVERGED);
        assertThat(Result.of(result.experiment()
                                .with(Remedies.find(result).orElseThrow().change()))
                        .run()
                        .stop())
                .isEqualTo(Stop.RESIDUAL);
    }

    @Test
    void changingOneStreamLeavesTheOthers() {
        Experiment base = experiment("max-terms=1");
        Result first = Result.of(base);
        Result other =
                Result.of(base.with(Map.of("diffusion", "gram(normal)", "advection", "uniform", "seed-draw", "7")));
        assertThat(other.prepared().built().rhs())
                .isEqualTo(first.prepared().built().rhs());
        assertThat(Result.of(base.with("data-draw", "9")).run().replay().seed(3))
                .isEqualTo(first.run().replay().seed(3));
        assertThat(first.run().replay().seed(1))
                .isNotEqualTo(first.run().replay().seed(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed=[0 0 0]                           | seed      | zero
            operator=[1] & right-operator=[-1]     | operator  | singular
            operator=[0 1; -1 0]                   | operator  | singular
            operator=[0 1 0; 0 0 1; 1 0 0] & right-operator=[-1] | operator | singular
            operator=[2 1 0; -1 0 0; 3 4 7] & right-operator=[-1] | operator | singular
            operator=rotated(diag(1,-1,3,5)) | operator | singular
            rhs=1e-320*ones                        | rhs       | too small to represent
            diffusion=[1 2; 0 1]                   | diffusion | not symmetric. Give it as the general operator B (flag -B)
            diffusion=[1 2; 2 1]                   | diffusion | not positive definite. Give it as the general operator B (flag -B)
            diffusion=ones                         | diffusion | not positive definite
            diffusion=-laplacian                   | diffusion | minus sign
            advection=[0 1; 1 0]                   | advection | not antisymmetric. Give D + A as the general operator B (flag -B)
            rhs=[1 NaN; 2 3]                       | rhs       | Row 1, column 2
            rhs=[1,,2]                             | rhs       | Row 1, column 2 is empty
            rhs=[1 2; 3]                           | rhs       | Row 2 has 1 number, but row 1 has 2
            rhs=1/(i-2)                            | rhs       | row 2, column 1
            rhs=[1 2 3; 4 5 6]                     | rhs       | must be square
            diffusion=diag(1,2,3) & rhs=[1 2; 3 4] | rhs       | F is 2×2, but D is 3×3
            size=4 & seed=[1 2 3]                  | seed      | the seed is 1×3, but s is a vector of length 4
            seed=laplacian                         | seed      | is a matrix
            size=5000                              | size      | the limit is 4096
            size=2.5                               | size      | not a whole number
            tolerance=0,1                          | tolerance | comma
            tolerance=0                            | tolerance | not above zero
            max-terms=20001                        | max-terms | the limit is 20000
            blind=11                               | blind     | no triplet 11
            size=1 & blind=1                       | blind     | leaves nothing
            rhs=nowhere.csv                        | rhs       | nowhere.csv
            rhs=unifrom                            | rhs       | The names are
            problem=pde & dim=3 & size=1024        | size      | the limit is 1023
            problem=pde & potential=x & size=1024  | size      | the limit is 1023
            problem=pde & size=1000001             | size      | the limit is 1000000
            problem=pde & size=1024 & rhs=sin(x*y) | rhs       | sum of products
            problem=pde & size=1024 & blind=1      | blind     | never formed
            problem=pde & size=1024 & step=certified | step    | whole grid
            problem=pde & dim=201                  | dim       | the limit is 200
            problem=pde & rhs=1/x^2                | rhs       | pole at x = 0
            problem=pde & size=2 & rhs=1/(x-0.5)   | rhs       | pole at x = 0.5
            problem=pde & rhs=sqrt(x-0.5)          | rhs       | not finite at the quadrature point
            problem=pde & rhs=sqrt(x-0.5)          | rhs       | quadrature point
            problem=pde & dim=3 & rhs=1/x2^2       | rhs       | x2 = 0
            problem=pde & dim=3 & rhs=sin(x1*x2)   | rhs       | such as prod(sin(pi*x))
            problem=pde & dim=3 & field=vortex     | field     | must be constant
            problem=pde & dim=3 & norm=spectral    | norm      | only norm is dual
            problem=pde & field=x                  | field     | 1 component
            problem=pde & field=wind & potential=x | potential | not both
            problem=pde & potential=1000*x         | potential | out of range
            """)
    void aRefusalNamesItsSettingAndItsCause(String settings, String setting, String cause) {
        assertThatThrownBy(() -> run(settings.split(" & ", -1)))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.setting()).isEqualTo(setting))
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "strand.csv|false",
                "normal-modes.csv|false",
                "ones|false",
                "rand(3)|true",
                "2*normal|true",
                "gram(uniform)|true",
                "rotated(strand.csv)|true",
                "identity+0.1*randn|true"
            })
    void theDataDrawMattersOnlyToARandomMatrix(String rhs, boolean random) {
        Experiment experiment = Experiment.DEFAULT
                .withMatrix(Settings.RHS, "strand.csv", Matrix.identity(3))
                .with(Settings.RHS, rhs);
        assertThat(Settings.DATA_DRAW.matters(experiment)).isEqualTo(random);
    }
}
