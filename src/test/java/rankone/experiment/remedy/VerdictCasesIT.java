package rankone.experiment.remedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.Runs;
import rankone.experiment.Remedy;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.greedy.UpdateKind;
import rankone.linalg.Matrix;
import rankone.verdict.Accuracy;
import rankone.verdict.Tone;

/** Runs in which a verdict is easily wrong. The true errors were found by a direct solve on the same mesh. */
class VerdictCasesIT {
    private static final String LOOSE =
            "size=24 & rhs=identity & seed=components(1,1,...) & stop=increment & tolerance=0.1 & sweep-tolerance=1e-3";

    private static Result of(String settings) {
        return Runs.run(settings.split(" & "));
    }

    /** The result that following the remedies ends in. */
    private static Result followed(Result start) {
        Result result = start;
        for (int click = 0; click < 3 && result.verdict().tone() != Tone.GOOD; click++) {
            result = Result.of(
                    result.experiment().with(Remedies.find(result).orElseThrow().change()));
        }
        return result;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            problem=pde & size=511 & potential=x+0.9*y & strength=100 & relative=true | BAD     | The weight exp(−V) hides the error
            problem=pde & potential=x*y & strength=35                                 | BAD     | off by 748%. The weight exp(−V) hides
            problem=pde & potential=x*y & strength=35 & algorithm=subspace            | GOOD    | the values are off by 1.1%
            problem=pde & potential=x+y & strength=20                                 | GOOD    | Converged
            problem=pde & potential=x*y & strength=10 & relative=true                 | GOOD    | Converged
            problem=pde & dim=5 & size=15 & tolerance=1e-2                            | NEUTRAL | in the energy norm is 9.6%
            problem=blocks & blocks=3x3 & mu=1,1,1,1,0.1,1,1,1,1                      | WARNING | the plain sum is off by 301%
            problem=dumbbell & weissenberg=0.001                                      | BAD     | N₁ is off by 16%
            problem=pde & dim=3 & field=wind & strength=100 & max-terms=60            | WARNING | because the advection
            operator=[0 -1 0 0;1 0.01 0 0;0 0 0 -1;0 0 25 0.05] & rhs=gram([0;1;0;1]) | BAD     | collapsed to zero
            """)
    void theToneAndTheCauseAreTrueAndTheRemediesEndInGreen(String settings, Tone tone, String words) {
        Result result = of(settings);
        assertThat(result.verdict().tone()).isEqualTo(tone);
        assertThat(result.verdict().summary()).contains(words);
        assertThat(followed(result).verdict().tone()).isEqualTo(Tone.GOOD);
    }

    @Test
    void theFieldInPlaceOfASteepPotentialFindsTheTruePeak() {
        Result mended = followed(of("problem=pde & size=511 & potential=x+0.9*y & strength=100 & relative=true"));
        assertThat(mended.experiment().get(Settings.FIELD)).isEqualTo("1; 0.9");
        assertThat(Runs.last(mended).maxAbs()).isCloseTo(0.00896, withinPercentage(0.5));
    }

    @Test
    void moreTermsAreOfferedWhereTheyMendTheReducedBasis() {
        Result few = of("problem=blocks & size=17 & blocks=3x3 & mu=1,1,1,1,0.1,1,1,1,1 & max-terms=20");
        Remedy remedy = Remedies.find(few).orElseThrow();
        assertThat(remedy.change().texts()).containsOnlyKeys("max-terms");
        assertThat(Result.of(few.experiment().with(remedy.change()))
                        .verdict()
                        .accuracy()
                        .ofMainResult())
                .isLessThan(Accuracy.GOOD);
    }

    @Test
    void equalSingularValuesAreNamedAsTheCauseOfAMiss() {
        Result result = of("problem=svd & " + LOOSE);
        assertThat(result.verdict().summary())
                .contains("equal σ need different seeds")
                .doesNotContain("lesser term");
        assertThat(followed(result).valueError().orElseThrow()).isLessThan(1e-12);
    }

    @Test
    void aStrongAdvectionIsNamedAndTheSeedIsNotBlamed() {
        Result result = of("diffusion=laplacian & advection=uniform & strength=200 & " + LOOSE);
        assertThat(result.run().term(1).settled()).isFalse();
        assertThat(result.verdict().summary()).contains("did not settle", "advection");
        assertThat(result.verdict().text()).doesNotContain("seed");
        assertThat(Remedies.find(result).orElseThrow().change().sets(Settings.SEED))
                .isFalse();
    }

    @Test
    void manyLightlyDampedOscillatorsGetTheSubspaceUpdate() {
        int size = 40;
        Matrix b = Matrix.zeros(size, size);
        for (int k = 0; k < size; k += 2) {
            double frequency = 1 + 0.2 * k;
            b.row(k)[k + 1] = -1;
            b.row(k + 1)[k] = frequency * frequency;
            b.row(k + 1)[k + 1] = 0.01 * frequency;
        }
        Result pure = Result.of(Runs.experiment("relative=true", "max-terms=100", "max-sweeps=200")
                .withMatrix(Settings.OPERATOR, "b.csv", b)
                .withMatrix(Settings.RHS, "f.csv", Matrix.of(size, size, (i, j) -> i % 2 * (j % 2))));
        assertThat(pure.verdict().tone()).isEqualTo(Tone.BAD);
        Result mended = followed(pure);
        assertThat(mended.experiment().get(Settings.ALGORITHM)).isEqualTo(UpdateKind.SUBSPACE);
        assertThat(mended.valueError().orElseThrow()).isLessThan(1e-6);
    }
}
