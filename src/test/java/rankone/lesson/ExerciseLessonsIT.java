package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rankone.lesson.LessonNumbers.among;
import static rankone.lesson.LessonNumbers.rangeError;
import static rankone.lesson.LessonNumbers.terms;

import java.util.Comparator;
import java.util.stream.IntStream;
import rankone.figure.FigureInput;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.verdict.Tone;

/** Checks on the numbers what the lessons of the chapter “First exercises” say. */
class ExerciseLessonsIT {
    /** The index of a factor's largest entry. */
    private static int peak(double[] factor) {
        return IntStream.range(0, factor.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(factor[i])))
                .orElseThrow();
    }

    /** The nodes between a factor's largest entry and the nearer end. */
    private static int fromTheSide(double[] factor) {
        return Math.min(peak(factor), factor.length - 1 - peak(factor));
    }

    private static Product term(FigureInput shown, int n) {
        return shown.run().term(n).product();
    }

    private static double middleAtTheEnd(FigureInput shown) {
        return shown.result()
                .prepared()
                .built()
                .written(shown.result(), terms(shown))
                .get(31, 99);
    }

    @Checks(lesson = "hot-side")
    void threeOfSixTermsAreSpentBesideTheCorners(FigureInput shown) {
        assertThat(terms(shown)).isEqualTo(6);
        assertThat(shown.result().verdict().tone()).isEqualTo(Tone.GOOD);
        assertThat(IntStream.of(2, 3, 5).map(n -> fromTheSide(term(shown, n).r())))
                .allMatch(nodes -> nodes <= 3);
    }

    @Checks(lesson = "hot-side", attempt = "Let the heat fade towards the corners")
    void aSineOnTopNeedsOneTerm(FigureInput shown, String answer) {
        assertThat(answer).isEqualTo(among(terms(shown), "One", 1.5, "About six", 12, "About twenty"));
    }

    @Checks(lesson = "hot-side", attempt = "Insulate the left and the right")
    void betweenInsulatedSidesTheTemperatureIsY(FigureInput shown, String answer) {
        assertThat(shown.result().approximation(1).get(0, 7)).isCloseTo(0.25, within(1e-9));
        assertThat(answer).isEqualTo(among(terms(shown), "One", 1.5, "About six", 12, "About twenty"));
    }

    @Checks(lesson = "hot-side", attempt = "Take a mesh four times as fine")
    void eachHalvingOfTheSpacingCostsOneTerm(FigureInput shown, String answer) {
        assertThat(terms(shown)).isEqualTo(8);
        assertThat(answer).isEqualTo("Eight");
        assertThat(fromTheSide(term(shown, 2).r()))
                .isBetween(fromTheSide(term(shown, 3).r()) + 1, 6);
    }

    @Checks(lesson = "shape-and-history")
    void aSineOnlyFades(FigureInput shown) {
        assertThat(terms(shown)).isEqualTo(1);
        assertThat(term(shown, 1).s()[99] / term(shown, 1).s()[0])
                .isCloseTo(Math.exp(-Math.PI * Math.PI * 0.099), withinPercentage(1));
    }

    @Checks(lesson = "shape-and-history", attempt = "Start with a hot left half")
    void laterTermsAreLargestAtTheStart(FigureInput shown, String answer) {
        assertThat(answer)
                .isEqualTo(
                        IntStream.rangeClosed(2, 4)
                                        .allMatch(n -> peak(term(shown, n).s()) < 10)
                                ? "At the start"
                                : "At the end");
    }

    @Checks(lesson = "shape-and-history", attempt = "Heat one place")
    void aSourceThatStaysNeedsSevenTerms(FigureInput shown, String answer) {
        assertThat(terms(shown)).isEqualTo(7);
        assertThat(answer).isEqualTo("Under ten");
    }

    @Checks(lesson = "shape-and-history", attempt = "Let that source move")
    void aSourceThatMovesNeedsAboutForty(FigureInput shown, String answer) {
        assertThat(terms(shown)).isBetween(33, 47);
        assertThat(answer).isEqualTo("About forty");
    }

    @Checks(lesson = "every-conductivity")
    void twentyTermsServeEveryConductivity(FigureInput shown) {
        Problem problem = shown.problem();
        assertThat(rangeError(shown.result())).isLessThan(0.002);
        assertThat(terms(shown) * (problem.size(0) + problem.size(1) + problem.size(2)))
                .isEqualTo(3600);
        assertThat(problem.size(0) * problem.size(1) * problem.size(2)).isEqualTo(107_100);
        assertThat(middleAtTheEnd(shown)).isCloseTo(0.077, within(5e-4));
    }

    @Checks(lesson = "every-conductivity", attempt = "Let the rod conduct five times as well")
    void aBetterConductorStaysCooler(FigureInput shown, String answer) {
        assertThat(middleAtTheEnd(shown)).isCloseTo(0.025, within(5e-4));
        assertThat(answer).isEqualTo("It stays cooler");
    }

    @Checks(lesson = "every-conductivity", attempt = "See the curves")
    void theFirstFactorInKFalls(FigureInput shown, String answer) {
        double[] factor = term(shown, 1).factors()[2];
        assertThat(answer).isEqualTo(factor[16] > factor[0] ? "It rises" : "It falls");
    }

    @Checks(lesson = "every-conductivity", attempt = "Widen the range")
    void aWideRangeIsFivePerCentOffAtWorst(FigureInput shown, String answer) {
        assertThat(shown.result().verdict().summary()).contains("At the worst k");
        assertThat(answer)
                .isEqualTo(among(rangeError(shown.result()), "Still under 0.2%", 0.03, "About 5%", 0.08, "About 50%"));
    }
}
