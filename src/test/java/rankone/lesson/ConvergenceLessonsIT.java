package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rankone.Runs.diagnose;
import static rankone.Runs.distance;
import static rankone.Runs.last;
import static rankone.Runs.solution;
import static rankone.lesson.LessonNumbers.among;
import static rankone.lesson.LessonNumbers.comparison;
import static rankone.lesson.LessonNumbers.figure;
import static rankone.lesson.LessonNumbers.growth;
import static rankone.lesson.LessonNumbers.heatmap;
import static rankone.lesson.LessonNumbers.largestCosine;
import static rankone.lesson.LessonNumbers.median;
import static rankone.lesson.LessonNumbers.order;
import static rankone.lesson.LessonNumbers.overBest;
import static rankone.lesson.LessonNumbers.plateauStart;
import static rankone.lesson.LessonNumbers.signChanges;
import static rankone.lesson.LessonNumbers.slopeError;
import static rankone.lesson.LessonNumbers.terms;
import static rankone.lesson.LessonNumbers.termsPerSize;
import static rankone.lesson.LessonStages.start;

import java.util.Arrays;
import rankone.analysis.RateBounds;
import rankone.analysis.Triplets;
import rankone.experiment.Result;
import rankone.figure.FigureInput;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.Svd;
import rankone.plot.Layer;

/** Checks on the numbers what the lessons of the chapter “How it converges” say. */
class ConvergenceLessonsIT {
    @Checks(lesson = "plateau")
    void theEnergyLevelsOffLongBeforeItsGapCloses(FigureInput shown) {
        assertThat(plateauStart(shown)).isLessThan(terms(shown) / 2);
        assertThat(comparison(shown, terms(shown)).energyGap())
                .isLessThan(1e-12 * comparison(shown, 0).energyGap());
    }

    @Checks(lesson = "plateau", attempt = "Raise d to 30")
    void threeTimesTheSizeTakesThreeTimesTheTerms(FigureInput shown, String answer) {
        assertThat(terms(shown)).isBetween(66, 74);
        assertThat(plateauStart(shown)).isGreaterThan(plateauStart(start("plateau")));
        assertThat(answer).isEqualTo(among(terms(shown), "About 23", 40, "About 70", 120, "About 200"));
    }

    @Checks(lesson = "plateau", attempt = "Take second differences as D")
    void secondDifferencesNeedMoreTerms(FigureInput shown, String answer) {
        assertThat(terms(shown)).isGreaterThan(terms(start("plateau")) + 5);
        assertThat(answer)
                .isEqualTo(among(
                        (double) terms(shown) / terms(start("plateau")), "Fewer", 0.85, "About as many", 1.15, "More"));
    }

    @Checks(lesson = "linear-growth")
    void theTermsGrowLinearlyAsInTableOne(FigureInput shown) {
        assertThat(new double[] {median(shown, 10), median(shown, 20), median(shown, 30)})
                .containsExactly(new double[] {22, 45, 69}, within(2.0));
        assertThat((median(shown, 30) - median(shown, 5)) / 25).isCloseTo(2.4, within(0.1));
    }

    @Checks(lesson = "linear-growth", attempt = "Take D = diag(1, …, d)")
    void theDiagonalFromOneToDNeedsMoreTerms(FigureInput shown, String answer) {
        assertThat(median(shown, 30)).isCloseTo(119, within(4.0));
        assertThat(answer).isEqualTo(among(median(shown, 30) / 69, "Fewer", 0.85, "About as many", 1.15, "More"));
    }

    @Checks(lesson = "linear-growth", attempt = "Use the orthogonal algorithm")
    void theOrthogonalAlgorithmNeedsMoreTerms(FigureInput shown, String answer) {
        assertThat(median(shown, 30)).isCloseTo(100, within(4.0));
        assertThat(answer).isEqualTo(among(median(shown, 30) / 69, "Fewer", 0.85, "About as many", 1.15, "More"));
    }

    @Checks(lesson = "linear-growth", attempt = "Use the subspace update")
    void theSubspaceUpdateNeedsExactlyDTerms(FigureInput shown, String answer) {
        assertThat(shown.study().rows()).allMatch(row -> row.min() == row.value() && row.max() == row.value());
        assertThat(answer).isEqualTo(among(median(shown, 30) / 69, "Fewer", 0.85, "About as many", 1.15, "More"));
    }

    @Checks(lesson = "linear-growth", attempt = "Vary ε, at d = 20")
    void eachThreeDigitsCostTheSameNumberOfTerms(FigureInput shown, String answer) {
        assertThat(termsPerSize(shown, 20, "linspace(1,2)"))
                .containsExactly(new double[] {4.0, 3.15, 2.35, 1.5}, within(0.11));
        assertThat(termsPerSize(shown, 10, "linspace(1,2)"))
                .containsExactly(new double[] {4.0, 3.15, 2.35, 1.5}, within(0.3));
        assertThat(termsPerSize(shown, 20, "linspace(1,10)"))
                .containsExactly(new double[] {6.35, 4.9, 3.5, 2.0}, within(0.21));
        assertThat(termsPerSize(shown, 20, "identity")).containsOnly(1);
        assertThat(answer)
                .isEqualTo(
                        (median(shown, 1e-12) - median(shown, 1e-9)) / (median(shown, 1e-9) - median(shown, 1e-6)) < 1.3
                                ? "The same number of terms"
                                : "Twice as many as the last");
    }

    @Checks(lesson = "svd")
    void theTermsAreTheTripletsInOrder(FigureInput shown) {
        assertThat(order(shown)).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
        assertThat(largestCosine(shown)).isLessThan(1e-14);
    }

    @Checks(lesson = "svd", attempt = "Watch the power method")
    void aSweepShrinksAComponentByTheSquareOfTheRatio(FigureInput shown, String answer) {
        assertThat(growth(shown, 1, 10)).isCloseTo(0.49, within(1e-3));
        assertThat(answer).isEqualTo(growth(shown, 1, 10) > 0.6 ? "0.7" : "0.49");
    }

    @Checks(lesson = "svd", attempt = "Use the orthogonal algorithm")
    void theOrthogonalAlgorithmChangesNothingInAnSvd(FigureInput shown, String answer) {
        assertThat(distance(
                        shown.result().approximation(5), start("svd").result().approximation(5)))
                .isLessThan(1e-12);
        assertThat(answer)
                .isEqualTo(distance(last(shown.result()), last(start("svd").result())) > 1e-9 ? "Yes" : "No");
    }

    @Checks(lesson = "svd", attempt = "Solve D G + G D = F instead")
    void theTermsOfASylvesterEquationAreNotOrthogonal(FigureInput shown, String answer) {
        assertThat(largestCosine(shown)).isGreaterThan(0.1);
        assertThat(terms(shown)).isGreaterThan(10);
        assertThat(answer)
                .isEqualTo(among(
                        (double) terms(shown) / terms(start("svd")), "Fewer", 0.85, "About as many", 1.15, "More"));
    }

    @Checks(lesson = "picture")
    void theErrorOfAPictureIsThatOfItsTruncatedSvd(FigureInput shown) {
        double[] sigma = Svd.of(solution(shown.result())).values();
        assertThat(comparison(shown, 5).error())
                .isCloseTo(
                        Vectors.norm(Arrays.copyOfRange(sigma, 5, sigma.length)) / Vectors.norm(sigma), within(1e-9));
    }

    @Checks(lesson = "picture", attempt = "Show 1 term")
    void oneTermOfAPictureHasRankOne(FigureInput shown, String answer) {
        assertThat(Svd.of(figure(shown).layers(Layer.Heatmap.class).get(0).values())
                        .values()[1])
                .isLessThan(1e-9);
        assertThat(answer)
                .isEqualTo(Svd.of(heatmap(shown)).values()[1] > 1e-9 ? "A blurred lighthouse" : "Crossing stripes");
    }

    @Checks(lesson = "picture", attempt = "Show 20 terms")
    void twentyTermsOfAPictureLeaveUnderFourPerCent(FigureInput shown, String answer) {
        Matrix g = solution(shown.result());
        assertThat(100.0 * shown.term() * (g.rows() + g.columns()) / (g.rows() * g.columns()))
                .isCloseTo(36, within(0.5));
        assertThat(comparison(shown, shown.term()).error()).isLessThan(0.04);
        assertThat(answer)
                .isEqualTo(among(comparison(shown, 20).error(), "Under 5%", 0.05, "About 20%", 0.4, "About 60%"));
    }

    @Checks(lesson = "picture", attempt = "See the weights σ")
    void theWeightsOfAPictureFallFastAndThenSlowly(FigureInput shown, String answer) {
        Triplets triplets = shown.result().analysis().reference().triplets();
        assertThat(triplets.sigma(0) / triplets.sigma(10)).isGreaterThan(10 * triplets.sigma(20) / triplets.sigma(30));
        assertThat(answer)
                .isEqualTo(
                        shown.triplets(31).sigma(0) / shown.triplets(31).sigma(10)
                                        < 2
                                                * shown.triplets(31).sigma(20)
                                                / shown.triplets(31).sigma(30)
                                ? "By the same factor throughout"
                                : "Fast, then slowly");
    }

    @Checks(lesson = "late-oscillations")
    void aSmallResidualCanLeaveTheSlopesWrong(FigureInput shown) {
        assertThat(terms(shown)).isEqualTo(2);
        assertThat(shown.run().residual()).isLessThan(0.1);
        assertThat(slopeError(shown)).isGreaterThan(0.8);
    }

    @Checks(lesson = "late-oscillations", attempt = "Look at what is left")
    void whatIsLeftIsTheRippleAlone(FigureInput shown, String answer) {
        assertThat(distance(
                        solution(shown.result()).plus(-1, last(shown.result())),
                        Matrix.of(
                                63,
                                63,
                                (i, j) -> 0.1
                                        * Math.sin(20 * Math.PI * (i + 1) / 64)
                                        * Math.sin(20 * Math.PI * (j + 1) / 64))))
                .isLessThan(1e-6);
        assertThat(answer).isEqualTo(signChanges(heatmap(shown).row(1)) < 10 ? "A smooth wave" : "A fast ripple");
    }

    @Checks(lesson = "late-oscillations", attempt = "Ask for more accuracy")
    void oneMoreTermTakesTheRipple(FigureInput shown, String answer) {
        assertThat(order(shown)).containsExactly(1, 2, 3);
        assertThat(slopeError(shown)).isLessThan(1e-13);
        assertThat(answer).isEqualTo(terms(shown) - 2 <= 1.5 ? "One" : "Many");
    }

    @Checks(lesson = "late-oscillations", attempt = "Get nearly the same G from Poisson’s equation")
    void poissonsEnergyTakesTheRippleFirst(FigureInput shown, String answer) {
        assertThat(order(shown)).startsWith(3);
        assertThat(distance(
                        solution(shown.result()),
                        solution(start("late-oscillations").result())))
                .isLessThan(0.01);
        assertThat(answer)
                .isEqualTo(signChanges(shown.run().term(1).product().r()) < 10 ? "The smoothest wave" : "The ripple");
    }

    @Checks(lesson = "rates")
    void bothAlgorithmsStayUnderHalfTheirBounds(FigureInput shown) {
        Result orthogonal = shown.pins().get(0);
        RateBounds bounds = RateBounds.of(orthogonal.analysis().reference());
        assertThat(shown.run().terms())
                .allMatch(term -> comparison(shown, term.n()).energyError() < bounds.pure(term.n()) / 2);
        assertThat(orthogonal.run().terms())
                .allMatch(term -> orthogonal.analysis().at(term.n()).energyError() < bounds.orthogonal(term.n()) / 2);
        assertThat(terms(shown)).isLessThan(orthogonal.run().length());
    }

    @Checks(lesson = "rates", attempt = "Go back to plain sweeps")
    void plainSweepsFindTheBestTermHere(FigureInput shown, String answer) {
        assertThat(diagnose(shown.result())).allMatch(step -> step.optimality() > 0.999);
        assertThat(answer)
                .isEqualTo(
                        diagnose(shown.result()).stream().allMatch(step -> step.optimality() > 0.5)
                                ? "Nearly all of it"
                                : "Often under half");
    }

    @Checks(lesson = "rates", attempt = "The same, with D spread over four powers of ten")
    void aSpreadDiffusionLeadsToLocalMinima(FigureInput shown, String answer) {
        assertThat(diagnose(shown.result()))
                .filteredOn(step -> step.rho() < 1 && step.optimality() < 0.5)
                .hasSizeGreaterThan(2);
        assertThat(answer)
                .isEqualTo(
                        diagnose(shown.result()).stream().allMatch(step -> step.optimality() > 0.5)
                                ? "Nearly all of it"
                                : "Sometimes under half");
    }

    @Checks(lesson = "how-good")
    void greedyIsHundredsOfTimesFurtherOffThanTheBest(FigureInput shown) {
        assertThat(overBest(shown.result())).isGreaterThan(500);
        assertThat(overBest(shown.pins().get(1))).isGreaterThan(200);
    }

    @Checks(lesson = "how-good", attempt = "Refit all the factors")
    void theRefitIsWithinTwiceTheBest(FigureInput shown, String answer) {
        assertThat(overBest(shown.result())).isBetween(1.0, 2.0);
        assertThat(answer)
                .isEqualTo(among(
                        overBest(shown.result()), "Within a factor of 2", 2, "About 20 times", 100, "Still 200 times"));
    }

    @Checks(lesson = "how-good", attempt = "Refit a PDE, and see the mesh’s error")
    void oneRefittedTermIsNearerThanTheMesh(FigureInput shown, String answer) {
        assertThat(shown.result().meshError().orElseThrow()).isCloseTo(0.038, within(5e-4));
        assertThat(answer)
                .isEqualTo(
                        comparison(shown, 1).error()
                                        < shown.result().meshError().orElseThrow()
                                ? "1"
                                : "3");
    }
}
