package rankone.experiment.remedy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.InputException;
import rankone.Numbers;
import rankone.Runs;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.ReferenceMode;
import rankone.experiment.Remedy;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.Verdict;
import rankone.figure.catalogue.Figures;
import rankone.verdict.Accuracy;
import rankone.verdict.Tone;

/** The promises of "The verdict" in docs/mathematics.md, over some hundreds of small experiments. */
class VerdictPromisesIT {
    @ParameterizedTest
    @CsvSource({"MATRIX, 110", "SVD, 60", "PDE, 100", "HEAT, 50", "BLOCKS, 14", "DUMBBELL, 12", "CHAIN, 20"})
    void theColourAgreesWithTheTrueErrorAndRemediesEndNoWorse(ProblemKind kind, int draws) {
        Set<Tone> tones = EnumSet.noneOf(Tone.class);
        int mended = 0;
        for (int draw = 0; draw < draws; draw++) {
            Result start;
            try {
                start = Result.of(PlausibleSettings.draw(kind, draw));
            } catch (InputException refusal) {
                assertThat(refusal.setting()).as(refusal.reason()).isNotNull();
                continue;
            }
            tones.add(start.verdict().tone());
            Result end = followRemedies(start);
            mended += start.verdict().tone() != Tone.GOOD && end.verdict().tone() == Tone.GOOD ? 1 : 0;
        }
        assertThat(tones).contains(Tone.GOOD).hasSizeGreaterThan(1);
        assertThat(mended).isGreaterThan(draws / 8);
    }

    private static Result followRemedies(Result start) {
        Set<Experiment> visited = new HashSet<>(Set.of(start.experiment()));
        Result result = start;
        checkColour(result);
        for (Optional<Remedy> remedy = Remedies.find(result); remedy.isPresent(); remedy = Remedies.find(result)) {
            result = Result.of(result.experiment().with(remedy.get().change()));
            assertThat(visited.add(result.experiment()))
                    .as("a new experiment after %s", start.experiment())
                    .isTrue();
            assertThat(visited).as("the clicks from %s", start.experiment()).hasSizeLessThanOrEqualTo(4);
            checkColour(result);
        }
        if (!result.equals(start) && result.verdict().tone() != Tone.GOOD) {
            assertThat(trueError(result).orElse(0))
                    .as("the error after the remedies for %s", start.experiment())
                    .isLessThanOrEqualTo(
                            Math.max(Accuracy.NOTABLE, trueError(start).orElse(1)));
        }
        return result;
    }

    private static void checkColour(Result result) {
        Verdict verdict = result.verdict();
        String run = result.experiment() + ": " + verdict.text();
        verdict.findings().forEach(finding -> Figures.named(finding.figure()));
        if (verdict.tone() != Tone.GOOD) {
            assertThat(verdict.text()).as(run).doesNotContain("Converged");
        }
        OptionalDouble known = trueError(result);
        if (known.isEmpty()) {
            return;
        }
        double error = known.getAsDouble();
        if (verdict.tone() == Tone.GOOD) {
            assertThat(error).as(run).isLessThanOrEqualTo(Accuracy.GOOD);
        }
        if (verdict.accuracy().isKnown()) {
            if (verdict.tone() == Tone.BAD) {
                assertThat(Math.max(error, verdict.accuracy().worst())).as(run).isGreaterThan(Accuracy.FAILED);
            }
            if (error > Accuracy.NOTABLE && error < 100) {
                assertThat(verdict.text()).as(run).contains(Numbers.percent(error));
            }
        }
    }

    /** The largest error of the values and the outputs. It is measured here, also where the run was not compared. */
    private static OptionalDouble trueError(Result result) {
        Result compared = result.isCompared()
                ? result
                : Result.of(result.experiment().with(Settings.REFERENCE, ReferenceMode.ON));
        DoubleStream ofOutputs = compared.outputs(compared.run().length()).stream()
                .filter(output -> Math.abs(output.exact()) > 1e-10)
                .mapToDouble(output -> Math.abs(output.value() / output.exact() - 1));
        DoubleStream ofValues = compared.reference() != null
                ? DoubleStream.of(Runs.distance(Runs.last(compared), Runs.solution(compared)))
                : DoubleStream.concat(compared.error().stream(), compared.valueError().stream());
        return DoubleStream.concat(ofOutputs, ofValues).filter(Double::isFinite).max();
    }
}
