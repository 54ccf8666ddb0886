package rankone.experiment.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rankone.Runs.experiment;
import static rankone.Runs.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.lesson.Lessons;

class SurveyTest {
    @Test
    void resultsDoNotDependOnTheThreads() {
        Experiment experiment = experiment("size=6", "seed-draw=5");
        Survey one = Survey.run(experiment, 12, true, 1, Progress.NONE);
        assertThat(Survey.run(experiment, 12, true, 5, Progress.NONE)).isEqualTo(one);
        Variation sizes = Variation.parse("size=3,5");
        assertThat(Study.run(experiment, sizes, 4, 5, Progress.NONE))
                .isEqualTo(Study.run(experiment, sizes, 4, 1, Progress.NONE));
    }

    @Test
    void eachRowIsTheRunThatItsSettingsGive() {
        Experiment experiment = experiment("size=6", "diffusion=geometric(3)", "seed-draw=5");
        Survey survey = Survey.run(experiment, 6, true, 2, Progress.NONE);
        assertThat(survey.kinds()).extracting(Survey.Kind::seed).containsExactly("uniform", "normal", "ones");
        for (Survey.Kind kind : survey.kinds()) {
            assertThat(kind.rows())
                    .allMatch(row ->
                            Result.of(experiment.with(kind.settings(row))).run().length() == row.terms());
        }
    }

    @Test
    void theSeedOfOnesIsWorstOnASymmetricProblem() {
        Survey survey = Survey.run(
                Lessons.open("symmetric-seed").experiment().with("seed", "uniform"), 20, true, 2, Progress.NONE);
        assertThat(survey.worst().texts()).containsEntry("seed", "ones");
    }

    @Test
    void aStudyOfSomethingWithoutEffectIsRefused() {
        assertThatThrownBy(() -> Study.run(experiment(), Variation.parse("strength=1,2"), 1, 1, Progress.NONE))
                .hasMessageContaining("no effect");
        assertThatThrownBy(
                        () -> Study.run(experiment("rhs=[1 2; 3 4]"), Variation.parse("size=3"), 1, 1, Progress.NONE))
                .hasMessageContaining("d is 3, but the data has size 2");
    }

    @Test
    void theSeedMapShowsTheBlindLine() {
        SeedMap map = new SeedMap(run("problem=svd", "rhs=geometric(0.5)", "size=4"), List.of(1, 2, 3));
        List<Integer> sides = new ArrayList<>();
        OutcomeMap.Picture picture = map.outcomes().fill(draft -> sides.add(draft.cells().length));
        assertThat(sides).containsExactly(9, 17, 33, 65);
        assertThat(Stream.of(picture.cells()[65][90], picture.cells()[64][90], picture.cells()[64][64])
                        .map(k -> picture.outcomes().get(k).triplet()))
                .containsExactly(1, 2, 3);
    }
}
