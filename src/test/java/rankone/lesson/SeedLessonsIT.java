package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rankone.Runs.diagnose;
import static rankone.Runs.gain;
import static rankone.lesson.LessonNumbers.among;
import static rankone.lesson.LessonNumbers.assertFirstStep;
import static rankone.lesson.LessonNumbers.comparison;
import static rankone.lesson.LessonNumbers.fate;
import static rankone.lesson.LessonNumbers.figure;
import static rankone.lesson.LessonNumbers.growth;
import static rankone.lesson.LessonNumbers.order;
import static rankone.lesson.LessonNumbers.plateauStart;
import static rankone.lesson.LessonNumbers.terms;

import java.util.Arrays;
import java.util.List;
import rankone.experiment.batch.MissMap;
import rankone.experiment.batch.OutcomeMap;
import rankone.experiment.batch.SeedMap;
import rankone.figure.FigureInput;
import rankone.greedy.Stop;

/** Checks on the numbers what the lessons of the chapter “Seeds” say. */
class SeedLessonsIT {
    @Checks(lesson = "missed-triplet")
    void aBlindSeedLeavesEightySevenPerCent(FigureInput shown) {
        assertThat(shown.result().verdict().text()).contains("8 terms", "σ₁ = 1 was missed", "87%");
    }

    @Checks(lesson = "missed-triplet", attempt = "Use the orthogonal algorithm")
    void theOrthogonalAlgorithmMissesTheTripletToo(FigureInput shown, String answer) {
        assertThat(shown.result().missed()).containsExactly(1);
        assertThat(answer).isEqualTo(fate(shown));
    }

    @Checks(lesson = "missed-triplet", attempt = "Stop on the residual")
    void theResidualStopStallsOnTheMissedTriplet(FigureInput shown, String answer) {
        assertThat(shown.result().verdict().text()).startsWith("Stalled after 9 terms");
        assertThat(shown.run().residual()).isCloseTo(1, within(1e-9));
        assertThat(answer).isEqualTo(shown.run().stop().metRule() ? "Yes" : "No");
    }

    @Checks(lesson = "missed-triplet", attempt = "Give the seed a millionth of v₁")
    void aLeakOfAMillionthFindsTheTripletFirst(FigureInput shown, String answer) {
        assertThat(order(shown)).startsWith(1, 2);
        assertThat(answer).isEqualTo(fate(shown));
    }

    @Checks(lesson = "round-off")
    void roundOffGrowsFourfoldASweepUntilItWins(FigureInput shown) {
        assertThat(order(shown)).startsWith(1);
        assertThat(shown.run().term(1).sweeps()).isBetween(37, 44);
        assertThat(growth(shown, 0, 15)).isCloseTo(4, within(0.01));
    }

    @Checks(lesson = "round-off", attempt = "Settle sooner, at 10⁻⁴")
    void aLooserSweepToleranceMakesTheTripletLate(FigureInput shown, String answer) {
        assertThat(List.of(order(shown).get(0), shown.result().late())).containsExactly(2, List.of(1));
        assertThat(answer).isEqualTo(fate(shown));
    }

    @Checks(lesson = "round-off", attempt = "Make G diagonal")
    void aDiagonalSolutionHasNoRoundOffToRescueIt(FigureInput shown, String answer) {
        assertThat(shown.result().missed()).containsExactly(1);
        assertThat(answer).isEqualTo(fate(shown));
    }

    @Checks(lesson = "round-off", attempt = "Try many tiny components and tolerances")
    void moreSweepsRescueASmallerComponent(FigureInput shown, String answer) {
        int[][] cells = new MissMap(shown.result()).outcomes().fill(draft -> {}).cells();
        assertThat(Arrays.asList(cells)).allSatisfy(column -> {
            assertThat(Arrays.stream(column).map(outcome -> -outcome).toArray())
                    .isSorted()
                    .containsOnly(-1, 0);
        });
        assertThat(answer)
                .isEqualTo(
                        new MissMap(shown.result()).boundary(1e-8) < new MissMap(shown.result()).boundary(1e-4)
                                ? "Smaller"
                                : "Larger");
    }

    @Checks(lesson = "symmetric-seed")
    void aSeedOfOnesTakesTheSecondTripletFirst(FigureInput shown) {
        assertThat(List.of(order(shown).get(0), shown.result().late())).containsExactly(2, List.of(1));
    }

    @Checks(lesson = "symmetric-seed", attempt = "Look at the first term")
    void theFirstTermIsSymmetricAndHasHalfTheWeight(FigureInput shown, String answer) {
        assertThat(shown.run().term(1).norm())
                .isCloseTo(shown.result().analysis().reference().triplets().sigma(0) / 2, within(1e-9));
        assertThat(answer)
                .isEqualTo(
                        Math.abs(shown.run().term(1).product().s()[5]
                                                - shown.run().term(1).product().s()[25])
                                        < 1e-6
                                ? "Yes"
                                : "No");
    }

    @Checks(lesson = "symmetric-seed", attempt = "Use a random seed")
    void aRandomSeedFindsTheThreeTripletsInOrder(FigureInput shown, String answer) {
        assertThat(order(shown)).containsExactly(1, 2, 3);
        assertThat(answer).isEqualTo(fate(shown));
    }

    @Checks(lesson = "symmetric-seed", attempt = "Tilt the seed by 1%")
    void aTiltOfOnePerCentFindsTheBestTripletFirst(FigureInput shown, String answer) {
        assertThat(order(shown)).startsWith(1);
        assertThat(answer).isEqualTo(fate(shown));
    }

    @Checks(lesson = "poisson-misses-too")
    void poissonsEquationHasAFalsePlateauToo(FigureInput shown) {
        assertThat(shown.result().missed()).containsExactly(1);
        assertThat(plateauStart(shown)).isLessThan(terms(shown));
        assertThat(comparison(shown, terms(shown)).energyGap())
                .isGreaterThan(comparison(shown, 0).energyGap() / 2);
    }

    @Checks(lesson = "poisson-misses-too", attempt = "Look at the triplets")
    void theLargestTripletIsLeftUntouched(FigureInput shown, String answer) {
        assertThat(comparison(shown, terms(shown)).shares()[0]).isZero();
        assertThat(answer)
                .isEqualTo(
                        shown.result().missed().equals(List.of(1)) ? "The tallest" : "The shortest of those reached");
    }

    @Checks(lesson = "poisson-misses-too", attempt = "Take the certified step")
    void theCertifiedStepMissesNothing(FigureInput shown, String answer) {
        assertThat(comparison(shown, terms(shown)).energyGap())
                .isLessThan(1e-4 * comparison(shown, 0).energyGap());
        assertThat(answer)
                .isEqualTo(
                        comparison(shown, terms(shown)).energyGap()
                                        > 0.01 * comparison(shown, 0).energyGap()
                                ? "Where it is now"
                                : "At the minimum");
    }

    @Checks(lesson = "saddle")
    void theSweepsStopOnASaddleAndTheRunStalls(FigureInput shown) {
        assertFirstStep(shown, 20, 1.198);
        assertThat(List.of(shown.run().stop(), terms(shown))).containsExactly(Stop.STALLED, 1);
    }

    @Checks(lesson = "saddle", attempt = "Start from (2, 0.99)")
    void aSeedJustBelowSlidesIntoTheShallowValley(FigureInput shown, String answer) {
        assertFirstStep(shown, 21.125, 0.8615);
        assertThat(answer).isEqualTo(among(gain(shown.result(), 1), "About 20 still", 20.5, "21.125", 23, "24.5"));
    }

    @Checks(lesson = "saddle", attempt = "Start from (2, 1.01)")
    void aSeedJustAboveSlidesToTheBestTerm(FigureInput shown, String answer) {
        assertFirstStep(shown, 24.5, 0.7429);
        assertThat(answer).isEqualTo(among(gain(shown.result(), 1), "About 20 still", 20.5, "21.125", 23, "24.5"));
    }

    @Checks(lesson = "saddle", attempt = "Test the term for a saddle")
    void theSecondOrderTestMarksTheSaddle(FigureInput shown, String answer) {
        assertThat(figure(shown).legend()).anyMatch(style -> style.label().equals("saddle"));
        assertThat(answer).isEqualTo(diagnose(shown.result()).get(0).rho() > 1 ? "Yes" : "No");
    }

    @Checks(lesson = "local-minimum")
    void theSweepsEndInAShallowMinimum(FigureInput shown) {
        assertFirstStep(shown, 0.5, 0.396);
    }

    @Checks(lesson = "local-minimum", attempt = "Start 11° away")
    void aSeedOutsideTheValleyFindsTheBestTerm(FigureInput shown, String answer) {
        assertThat(gain(shown.result(), 1)).isCloseTo(2, within(1e-9));
        assertThat(answer).isEqualTo(gain(shown.result(), 1) <= 1 ? "0.5" : "2");
    }

    @Checks(lesson = "local-minimum", attempt = "Compare with the best step")
    void theShallowMinimumHasAQuarterOfTheBestGain(FigureInput shown, String answer) {
        assertThat(diagnose(shown.result()).get(0).optimality()).isCloseTo(0.25, within(1e-5));
        assertThat(answer)
                .isEqualTo(among(diagnose(shown.result()).get(0).optimality(), "25%", 0.4, "50%", 0.75, "100%"));
    }

    @Checks(lesson = "local-minimum", attempt = "Survey random seeds")
    void aboutOneRandomSeedInElevenEndsInTheShallowValley(FigureInput shown, String answer) {
        assertThat(shown.survey().kinds().get(0).rows().stream()
                                .filter(row -> row.firstGain() < 1)
                                .count()
                        / 1000.0)
                .isCloseTo(1 / 11.0, within(0.02));
        assertThat(answer)
                .isEqualTo(among(
                        (double) shown.survey().kinds().get(0).rows().stream()
                                .filter(row -> row.firstGain() < 1)
                                .count(),
                        "Never",
                        0.5,
                        "About one in ten",
                        300,
                        "About half"));
    }

    /** The share of the seed map from which the first term is this triplet. */
    private static double shareOfMap(FigureInput shown, int triplet) {
        OutcomeMap.Picture map =
                new SeedMap(shown.result(), List.of(1, 2, 3)).outcomes().fill(draft -> {});
        return Arrays.stream(map.cells())
                .flatMapToInt(Arrays::stream)
                .filter(cell -> cell >= 0)
                .map(cell -> map.outcomes().get(cell).triplet() == triplet ? 1 : 0)
                .average()
                .orElseThrow();
    }

    @Checks(lesson = "leaning-seed")
    void inThreeDimensionsAnOrdinarySeedTakesTheSecondTripletFirst(FigureInput shown) {
        assertThat(order(shown)).containsExactly(2, 1, 3);
        assertThat(shareOfMap(shown, 1)).isBetween(0.55, 0.75);
    }

    @Checks(lesson = "leaning-seed", attempt = "Go back to two dimensions")
    void inTwoDimensionsNearlyEverySeedLeadsToTheFirstTriplet(FigureInput shown, String answer) {
        assertThat(answer).isEqualTo(shareOfMap(shown, 1) > 0.97 ? "Nearly all" : "About two thirds");
    }

    @Checks(lesson = "leaning-seed", attempt = "Go to ten dimensions")
    void inTenDimensionsEvenTheLightestTripletHasHalfOfTheMap(FigureInput shown, String answer) {
        assertThat(shareOfMap(shown, 3)).isBetween(0.45, 0.55);
        assertThat(answer).isEqualTo(shareOfMap(shown, 1) < 0.4 ? "The seed" : "The weights σ");
    }

    @Checks(lesson = "leaning-seed", attempt = "Stop on a small term")
    void aSeedWithNoZeroMissesTheFirstTriplet(FigureInput shown, String answer) {
        assertThat(order(shown)).containsExactly(2, 3);
        assertThat(shown.result().verdict().text()).contains("87%", "leaned");
        assertThat(answer).isEqualTo(fate(shown));
    }
}
