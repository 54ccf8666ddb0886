package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rankone.Runs.gain;
import static rankone.Runs.solution;
import static rankone.lesson.LessonNumbers.among;
import static rankone.lesson.LessonNumbers.comparison;
import static rankone.lesson.LessonNumbers.errorEverRises;
import static rankone.lesson.LessonNumbers.fate;
import static rankone.lesson.LessonNumbers.figure;
import static rankone.lesson.LessonNumbers.heatmap;
import static rankone.lesson.LessonNumbers.leftByTheProduct;
import static rankone.lesson.LessonNumbers.order;
import static rankone.lesson.LessonNumbers.plateauStart;
import static rankone.lesson.LessonNumbers.shareOfBest;
import static rankone.lesson.LessonNumbers.signChanges;
import static rankone.lesson.LessonNumbers.terms;
import static rankone.lesson.LessonStages.start;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rankone.analysis.BestErrors;
import rankone.analysis.Blindness;
import rankone.figure.FigureInput;
import rankone.figure.algorithm.Moment;
import rankone.greedy.Stop;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.verdict.Tone;

/** Checks on the numbers what the lessons of the chapter “Primer” say. */
class PrimerIT {
    @Checks(lesson = "plate")
    void heatBalancesAtAnInnerPointOfThePlate(FigureInput shown) {
        // Heat balances at an inner point, with the second differences of a grid of step 1/25.
        Matrix g = solution(shown.result());
        double lost = 625 * (4 * g.get(9, 14) - g.get(8, 14) - g.get(10, 14) - g.get(9, 13) - g.get(9, 15));
        assertThat(lost)
                .isCloseTo(shown.result().prepared().built().rhs().orElseThrow().get(9, 14), within(1e-9));
    }

    @Checks(lesson = "plate", attempt = "Move the heater towards a corner")
    void aHeaterNearACornerLeavesThePlateCooler(FigureInput shown, String answer) {
        assertThat(solution(shown.result()).maxAbs())
                .isLessThan(0.9 * solution(start("plate").result()).maxAbs());
        assertThat(answer)
                .isEqualTo(
                        solution(shown.result()).maxAbs()
                                        > solution(start("plate").result()).maxAbs()
                                ? "Warmer"
                                : "Cooler");
    }

    @Checks(lesson = "plate", attempt = "Go to ten dimensions")
    void tenDimensionsNeedFarFewerNumbersThanTheGrid(FigureInput shown, String answer) {
        assertThat(figure(shown).note()).contains("10 terms hold 2400", "6.3×10¹³");
        assertThat(answer)
                .isEqualTo(
                        Math.pow(shown.problem().size(0), shown.problem().order()) <= 1e10
                                ? "About 6 million"
                                : "About 60 million million");
    }

    @Checks(lesson = "product")
    void theFirstDrawingMatchesNothingOfTheTarget(FigureInput shown) {
        assertThat(leftByTheProduct(shown)).isGreaterThan(0.99);
    }

    @Checks(lesson = "product", attempt = "Make s a wave")
    void aWaveAsSMatchesTheTarget(FigureInput shown, String answer) {
        assertThat(leftByTheProduct(shown)).isLessThan(0.01);
        assertThat(answer).isEqualTo(heatmap(shown).get(11, 2) < 0 ? "Red above, blue below" : "Red left, blue right");
    }

    @Checks(lesson = "product", attempt = "Take a ridge as the target")
    void noProductMatchesARidge(FigureInput shown, String answer) {
        assertThat(comparison(shown, 1).error()).isGreaterThan(0.6);
        assertThat(answer).isEqualTo(comparison(shown, 1).error() < 0.1 ? "Yes" : "No");
    }

    @Checks(lesson = "one-step")
    void theStepStartsBeforeItsFirstSolve(FigureInput shown) {
        assertThat(Moment.of(shown).solves()).isZero();
    }

    @Checks(lesson = "one-step", attempt = "Do half a sweep")
    void halfASweepGainsAGoodPartOfTheBest(FigureInput shown, String answer) {
        assertThat(shareOfBest(shown)).isBetween(0.1, 0.9);
        assertThat(answer).isEqualTo(among(shareOfBest(shown), "Under 10%", 0.1, "A good part", 0.99, "All of it"));
    }

    @Checks(lesson = "one-step", attempt = "Sweep to the end")
    void theSweepsEndOnTheLargerBump(FigureInput shown, String answer) {
        assertThat(shareOfBest(shown)).isGreaterThan(0.999);
        assertThat(shown.result().approximation(1).get(4, 11))
                .isCloseTo(solution(shown.result()).get(4, 11), withinPercentage(3));
        assertThat(answer)
                .isEqualTo(Math.abs(shown.result().approximation(1).get(11, 4)) < 0.05 ? "One bump" : "Both bumps");
    }

    @Checks(lesson = "greedy-sum")
    void twoTermsLeaveAboutFortyPerCent(FigureInput shown) {
        assertThat(comparison(shown, 2).error()).isCloseTo(0.4, within(0.05));
    }

    @Checks(lesson = "greedy-sum", attempt = "Take eight terms")
    void eightTermsLeaveUnderOnePerCent(FigureInput shown, String answer) {
        assertThat(comparison(shown, 8).error()).isLessThan(0.01);
        assertThat(IntStream.rangeClosed(1, 4)
                        .mapToLong(
                                n -> signChanges(shown.run().term(n).product().r())))
                .containsExactly(0L, 1L, 2L, 3L);
        double[] eighth = shown.run().term(8).product().r();
        assertThat(signChanges(Arrays.stream(eighth)
                        .filter(entry -> Math.abs(entry) > 0.3 * Vectors.maxAbs(eighth))
                        .toArray()))
                .isZero();
        assertThat(answer).isEqualTo(comparison(shown, 8).error() > 0.01 ? "About 10%" : "Under 1%");
    }

    @Checks(lesson = "greedy-sum", attempt = "Compare with the best")
    void greedyIsCloseToTheBestOnlyAtFirst(FigureInput shown, String answer) {
        BestErrors best = shown.analysis().best().orElseThrow();
        assertThat(IntStream.rangeClosed(1, 6))
                .allMatch(n -> comparison(shown, n).error() < 1.2 * best.at(n));
        assertThat(terms(shown)).isEqualTo(20);
        assertThat(comparison(shown, 20).error()).isBetween(best.at(11), best.at(10));
        assertThat(answer).isEqualTo("At first");
    }

    @Checks(lesson = "greedy-sum", attempt = "See the energy")
    void theEnergyFallsFastAndThenLevelsOff(FigureInput shown, String answer) {
        assertThat(plateauStart(shown)).isLessThan(terms(shown) / 2);
        assertThat(answer)
                .isEqualTo(
                        gain(shown.result(), 1) < 2 * gain(shown.result(), 5)
                                ? "By equal steps"
                                : "Fast, then it levels off");
    }

    @Checks(lesson = "seed-matters")
    void aSeedThatSeesAllTripletsFindsThemInOrder(FigureInput shown) {
        assertThat(order(shown)).startsWith(1, 2, 3, 4);
    }

    @Checks(lesson = "seed-matters", attempt = "Make the seed blind to v₁")
    void aSeedThatIsBlindToTheFirstTripletMissesIt(FigureInput shown, String answer) {
        assertThat(shown.run().stop()).isEqualTo(Stop.INCREMENT);
        assertThat(shown.result().verdict().text()).contains("σ₁ = 1 was missed", "80%");
        assertThat(answer).isEqualTo(fate(shown));
    }

    @Checks(lesson = "seed-matters", attempt = "Leave a millionth of v₁")
    void aMillionthOfTheFirstTripletIsEnoughToFindItFirst(FigureInput shown, String answer) {
        assertThat(order(shown)).startsWith(1);
        assertThat(answer).isEqualTo(fate(shown));
    }

    @Checks(lesson = "zero-rescued")
    void anExactZeroStaysZeroForADiagonalMatrix(FigureInput shown) {
        assertThat(shown.result().missed()).containsExactly(1);
    }

    @Checks(lesson = "zero-rescued", attempt = "Take the plate, whose v are sines")
    void roundOffBringsBackTheTripletOfThePlate(FigureInput shown, String answer) {
        assertThat(shown.result().blindness().get(0).rescue()).hasValue(Blindness.Rescue.ROUND_OFF);
        assertThat(answer).isEqualTo(fate(shown));
    }

    @Checks(lesson = "zero-rescued", attempt = "Take a D and a random F")
    void mixingBringsBackTheTripletOfARandomProblem(FigureInput shown, String answer) {
        assertThat(shown.result().blindness().get(0).rescue()).hasValue(Blindness.Rescue.MIXING);
        assertThat(answer).isEqualTo(fate(shown));
    }

    @Checks(lesson = "two-plateaus")
    void bothRunsLevelOffButOnlyOneIsAccurate(FigureInput shown) {
        assertThat(shown.result().error().orElseThrow()).isCloseTo(0.8, within(0.005));
        assertThat(shown.pins().get(0).error().orElseThrow()).isLessThan(0.005);
        assertThat(plateauStart(shown)).isLessThan(terms(shown) - 2);
    }

    @Checks(lesson = "two-plateaus", attempt = "See how far each is from the minimum")
    void theFalsePlateauKeepsItsDistanceFromTheMinimum(FigureInput shown, String answer) {
        assertThat(comparison(shown, terms(shown)).energyGap()).isCloseTo(0.5, within(1e-3));
        assertThat(answer)
                .isEqualTo(among(
                        (double) shown.results().stream()
                                .filter(run -> run.analysis().at(10).energyGap()
                                        < run.analysis().at(8).energyGap() / 2)
                                .count(),
                        "Neither",
                        0.5,
                        "Only the lower run’s",
                        1.5,
                        "Both"));
    }

    @Checks(lesson = "two-plateaus", attempt = "See the residuals")
    void theResidualShowsTheFalsePlateau(FigureInput shown, String answer) {
        assertThat(shown.run().residual()).isCloseTo(1, within(1e-3));
        assertThat(answer)
                .isEqualTo(
                        shown.run().residual() > 100 * shown.pins().get(0).run().residual() ? "Yes" : "No");
    }

    @Checks(lesson = "flow")
    void aWeakFlowConvergesWithoutAnEnergy(FigureInput shown) {
        assertThat(List.of(shown.result().verdict().tone(), shown.problem().hasEnergy()))
                .containsExactly(Tone.GOOD, false);
    }

    @Checks(lesson = "flow", attempt = "Stop the flow, and see the error")
    void withoutTheFlowTheErrorNeverRises(FigureInput shown, String answer) {
        assertThat(shown.problem().hasEnergy()).isTrue();
        assertThat(answer).isEqualTo(errorEverRises(shown) ? "Yes" : "No");
    }

    @Checks(lesson = "flow", attempt = "Make the flow strong, and see the error")
    void aStrongFlowMakesTheSumWorseThanNone(FigureInput shown, String answer) {
        assertThat(comparison(shown, 8).error()).isGreaterThan(1);
        assertThat(shown.result().verdict().text()).doesNotContain("still gaining");
        assertThat(answer).isEqualTo(errorEverRises(shown) ? "Yes" : "No");
    }

    @Checks(lesson = "recap")
    void theRecapFindsItsTripletsInOrder(FigureInput shown) {
        assertThat(order(shown)).startsWith(1, 2, 3);
    }
}
