package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.app.model.LessonFigures;
import rankone.experiment.Result;
import rankone.experiment.store.Workspace;
import rankone.greedy.Observer;
import rankone.greedy.Run;
import rankone.render.Theme;

/** Each challenge fails as it opens, has a solution, and is not met by a near miss. */
class ChallengesTest {
    private static final String CASES = """
    miss-second    | seed=components(1, 0, 1, 1, ...)       | seed=components(0, 0, 1, 1, ...)
    false-plateau  | seed=components(0, 0, 1, 1, ...)       | seed=components(0, 1, 1, ...)
    shallow-valley | seed=[1 0.1]                           | seed=[1 0]
    late-first     | seed=components(0.1, 1, 1)              | seed=components(0.5, 1, 1)
    miss-without-zero | dim=4 & seed=components(0.3, 1, 1)  | dim=3 & seed=components(0.2, 1, 1)
    weakest-flow   | strength=0.71                          | strength=0.7
    least-work     | algorithm=subspace & max-sweeps=2      | algorithm=subspace
    """;

    private static Mark mark(Workspace lesson, String settings) {
        Map<String, String> changes = Arrays.stream(settings.split(" & "))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return new Marker(lesson).mark(lesson.experiment().with(changes), Observer.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = CASES)
    void itCanBeSolved(String name, String solution, String nearMiss) throws IOException {
        Workspace lesson = Lessons.open(name);
        assertThat(mark(lesson, "").met()).isFalse();
        assertThat(mark(lesson, solution).why()).isEmpty();
        assertThat(mark(lesson, nearMiss).why()).contains("The goal needs");
        assertThat(List.of(lesson.lesson().goal().hint(), lesson.lesson().goal().outcome()))
                .doesNotContain("");
        assertThat(LessonPictures.difference(
                        lesson.lesson(), LessonFigures.figureOf(lesson).plots().get(0), Theme.LIGHT))
                .as("its picture; run src/tools/pictures")
                .isLessThan(0.02);
    }

    @Test
    void everyLessonWithAGoalHasACase() {
        assertThat(Lessons.NAMES.stream()
                        .filter(name -> Lessons.open(name).lesson().goal() != null))
                .containsExactlyElementsOf(CASES.lines()
                        .map(line -> line.substring(0, line.indexOf(' ')))
                        .toList());
    }

    @Test
    void theNumbersInTheLastOnesTextAreThoseOfItsRun() {
        Run run = Result.of(Lessons.open("least-work").experiment()).run();
        assertThat(Lessons.open("least-work").lesson().text())
                .contains(run.length() + " terms and " + run.sweeps() + " sweeps");
    }

    @Test
    void theWeakestFlowIsNeitherNamedByItsGoalNorMetByAGuess() {
        Workspace lesson = Lessons.open("weakest-flow");
        assertThat(IntStream.rangeClosed(1, 300)
                        .filter(hundredths ->
                                mark(lesson, "strength=" + hundredths / 100.0).met()))
                .containsExactly(71, 72);
        assertThat(lesson.lesson().goal().text() + mark(lesson, "").why()).doesNotContainPattern("0\\.\\d");
    }

    @Test
    void theLastOnesOutcomeNamesEveryAlgorithmThatMeetsIt() {
        Workspace lesson = Lessons.open("least-work");
        assertThat(Stream.of("pure", "orthogonal", "subspace", "refit")
                        .filter(algorithm -> IntStream.of(1, 2, 3, 5)
                                .anyMatch(sweeps -> mark(lesson, "algorithm=" + algorithm + " & max-sweeps=" + sweeps)
                                        .met())))
                .containsExactly("subspace", "refit")
                .allMatch(lesson.lesson().goal().outcome()::contains);
    }
}
