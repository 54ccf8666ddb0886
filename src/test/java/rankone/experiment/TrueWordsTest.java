package rankone.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.analysis.Blindness;
import rankone.analysis.TripletState;
import rankone.experiment.remedy.Remedies;
import rankone.experiment.report.Script;
import rankone.greedy.Stop;
import rankone.verdict.Accuracy;
import rankone.verdict.Tone;

/** What a report says of a run is true of that run. */
class TrueWordsTest {
    @Test
    void theTripletsOfADivergedRunAreOvershotAndNotFound() {
        Result result = Runs.run("problem=pde", "field=vortex", "strength=200");
        int last = result.run().length();
        assertThat(result.run().stop()).isEqualTo(Stop.DIVERGED);
        assertThat(result.analysis().states(last)).containsOnly(TripletState.OVERSHOT);
        assertThat(result.analysis().takenBy(2, last)).isZero();
    }

    @Test
    void aStopOnADroppedTermDoesNotCallTheLastTermSmall(@TempDir Path folder) throws IOException {
        Result result = Runs.run("problem=svd", "size=3", "stop=increment");
        assertThat(result.run().stop()).isEqualTo(Stop.INCREMENT);
        assertThat(result.verdict().text())
                .startsWith("Stopped after 3 terms, because the next one was lost in round-off");
        Script.write(folder.resolve("run.py"), result);
        assertThat(Files.readString(folder.resolve("run.py"))).contains("MAX_TERMS = 3 ");
    }

    @ParameterizedTest
    @CsvSource({"problem=svd, size=2", "problem=svd, size=9", "diffusion=identity, size=2", "diffusion=identity, size=9"
    })
    void whereTheOperatorKeepsTheVectorsApartARescueIsByRoundOff(String problem, String size) {
        Result result = Runs.run(problem, size, "rhs=x*sin(2*pi*y)", "seed=ones");
        assertThat(result.blindness())
                .isNotEmpty()
                .noneMatch(blind -> blind.rescue().equals(Optional.of(Blindness.Rescue.MIXING)));
        assertThat(result.verdict().text()).doesNotContain("mixing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "size=8 diffusion=hilb rhs=hilb",
                "size=3 diffusion=diag(1,1,1e-9) rhs=diag(1,1,1e-8)",
                "problem=pde size=63 rhs=sin(30*pi*x)*sin(30*pi*y)+0.001 tolerance=1e-3 norm=frobenius relative=true max-terms=1 seed=sin(30*pi*x)"
            })
    void aSmallResidualIsNotGreenWhereItHidesALargeError(String settings) {
        Experiment experiment = Runs.experiment(settings.split(" "));
        assertThat(Result.of(experiment).valueError().orElseThrow()).isGreaterThan(Accuracy.FAILED);
        assertThat(Result.of(experiment.with(Settings.REFERENCE, ReferenceMode.OFF))
                        .verdict()
                        .tone())
                .isNotEqualTo(Tone.GOOD);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "size=30",
                "problem=svd",
                "advection=uniform",
                "diffusion=laplacian",
                "problem=pde field=wind",
                "problem=pde potential=x*y norm=frobenius",
                "problem=pde dim=3 field=wind tolerance=1e-4"
            })
    void aSmallResidualOfAWellConditionedProblemIsGreen(String settings) {
        Experiment experiment = Runs.experiment(settings.split(" ")).with(Settings.REFERENCE, ReferenceMode.OFF);
        assertThat(Result.of(experiment).verdict().tone()).isEqualTo(Tone.GOOD);
    }

    @Test
    void anApplicationThatWasNotComparedIsOfferedTheComparisonAndNotMoreTerms() {
        Result result = Runs.run("problem=chain", "reference=off");
        assertThat(result.verdict().text()).doesNotContain("needs more terms");
        assertThat(Remedies.find(result).orElseThrow().change().texts()).containsOnlyKeys("reference");
    }
}
