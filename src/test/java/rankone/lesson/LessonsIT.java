package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rankone.experiment.store.Lesson;
import rankone.plot.Plot;
import rankone.plot.Spot;
import rankone.render.Theme;

/** What holds for every lesson without a goal. The test of each chapter checks what its lessons say. */
class LessonsIT {
    private static final List<Class<?>> CHAPTERS = List.of(
            PrimerIT.class,
            ExerciseLessonsIT.class,
            ConvergenceLessonsIT.class,
            SeedLessonsIT.class,
            AdvectionLessonsIT.class,
            ApplicationLessonsIT.class);

    static List<String> names() {
        return Lessons.NAMES.stream()
                .filter(name -> Lessons.open(name).lesson().goal() == null)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("names")
    void itsStartAndEachOfItsTriesHasATest(String name) {
        List<String> tries = Lessons.open(name).lesson().attempts().stream()
                .map(Lesson.Attempt::label)
                .toList();
        assertThat(CHAPTERS.stream()
                        .flatMap(chapter -> Arrays.stream(chapter.getDeclaredMethods()))
                        .map(method -> method.getAnnotation(Checks.class))
                        .filter(checks -> checks != null && checks.lesson().equals(name))
                        .map(Checks::attempt))
                .contains("")
                .containsAll(tries);
    }

    @ParameterizedTest
    @MethodSource("names")
    void itHasItsNameAChapterAndTwoToFourTries(String name) {
        Lesson lesson = Lessons.open(name).lesson();
        assertThat(lesson.name()).isEqualTo(name);
        assertThat(lesson.chapter()).isNotEmpty();
        assertThat(lesson.attempts()).hasSizeBetween(name.equals("recap") ? 0 : 2, 4);
    }

    @ParameterizedTest
    @MethodSource("names")
    void itsPlotHasThePartsThatItPointsToAndIsItsPictureInTheGallery(String name) throws IOException {
        Lesson lesson = Lessons.open(name).lesson();
        Plot plot = LessonNumbers.figure(LessonStages.start(name));
        assertThat(lesson.look().parts())
                .isNotEmpty()
                .isSubsetOf(plot.layers(Spot.class).stream()
                        .flatMap(spot -> spot.names().stream())
                        .toList());
        for (Theme theme : List.of(Theme.LIGHT, Theme.DARK)) {
            double difference = LessonPictures.difference(lesson, plot, theme);
            // Measured times are not held to those of another day, so that picture need only be there.
            if (!name.equals("cost")) {
                assertThat(difference).as("its picture; run src/tools/pictures").isLessThan(0.02);
            }
        }
    }

    @Test
    void thePrimerCanBeReadInAboutTenMinutes() {
        // At 180 words a minute, that leaves time for the clicks.
        assertThat(Lessons.NAMES.stream()
                        .map(name -> Lessons.open(name).lesson())
                        .filter(Lessons::isPrimer)
                        .flatMap(lesson -> Stream.concat(
                                Stream.of(lesson.text(), lesson.look().text()),
                                lesson.attempts().stream()
                                        .flatMap(attempt -> Stream.of(
                                                attempt.label(),
                                                attempt.prediction().question(),
                                                attempt.outcome()))))
                        .mapToInt(text -> text.split("\\s+").length)
                        .sum())
                .isLessThan(1600);
    }
}
