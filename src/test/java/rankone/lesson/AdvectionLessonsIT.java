package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rankone.Runs.distance;
import static rankone.Runs.last;
import static rankone.Runs.solution;
import static rankone.lesson.LessonNumbers.among;
import static rankone.lesson.LessonNumbers.comparison;
import static rankone.lesson.LessonNumbers.curve;
import static rankone.lesson.LessonNumbers.figure;
import static rankone.lesson.LessonNumbers.terms;
import static rankone.lesson.LessonNumbers.trace;
import static rankone.lesson.LessonStages.start;

import java.util.Arrays;
import java.util.List;
import rankone.Runs;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.figure.FigureInput;
import rankone.greedy.Run;
import rankone.greedy.Stop;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.verdict.Tone;

/** Checks on the numbers what the lessons of the chapter “Advection, and many dimensions” say. */
class AdvectionLessonsIT {
    @Checks(lesson = "advection")
    void aStrongerFlowNeedsMoreTermsAndFewerSettle(FigureInput shown) {
        List<Run> runs = List.of(shown.pins().get(0).run(), shown.pins().get(1).run(), shown.run());
        assertThat(runs).allMatch(run -> run.stop() == Stop.RESIDUAL);
        assertThat(runs.stream().map(Run::length).toList()).isSorted().doesNotHaveDuplicates();
        assertThat(runs.stream()
                        .map(run -> (double) run.unsettled() / run.length())
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Checks(lesson = "advection", attempt = "Raise c to 5")
    void aStrengthOfFiveTakesHundredsOfTerms(FigureInput shown, String answer) {
        assertThat(List.of(
                        terms(shown) > 200,
                        shown.run().unsettled() > 50,
                        shown.run().stop()))
                .containsExactly(true, true, Stop.RESIDUAL);
        assertThat(answer)
                .isEqualTo(among(
                        (double) terms(shown) / terms(start("advection")),
                        "Fewer",
                        0.85,
                        "About as many",
                        1.15,
                        "More"));
    }

    @Checks(lesson = "advection", attempt = "Raise c to 20")
    void aStrengthOfTwentyDoesNotConverge(FigureInput shown, String answer) {
        assertThat(List.of(
                        terms(shown), shown.run().unsettled() > 200, shown.run().residual() > 0.1))
                .containsExactly(400, true, true);
        assertThat(answer).isEqualTo(shown.run().stop().metRule() ? "Yes" : "No");
    }

    @Checks(lesson = "advection", attempt = "Keep c = 20, with the subspace update")
    void theSubspaceUpdateConvergesInTenTerms(FigureInput shown, String answer) {
        assertThat(List.of(
                        terms(shown), shown.run().unsettled() > 0, shown.run().stop()))
                .containsExactly(10, true, Stop.RESIDUAL);
        assertThat(answer).isEqualTo(among(terms(shown), "10", 10.5, "About 100", 399, "It fails too"));
    }

    @Checks(lesson = "no-fixed-point")
    void theSweepsGoRoundWithoutSettling(FigureInput shown) {
        assertThat(trace(shown).changes().subList(1, 16)).allMatch(change -> Math.abs(change - Math.sqrt(2)) < 1e-9);
        assertThat(shown.run().unsettled()).isEqualTo(1);
    }

    @Checks(lesson = "no-fixed-point", attempt = "Allow 200 sweeps")
    void twoHundredSweepsDoNotSettleEither(FigureInput shown, String answer) {
        assertThat(List.of(shown.run().term(1).sweeps(), shown.run().term(1).settled()))
                .containsExactly(200, false);
        assertThat(answer).isEqualTo(shown.run().term(1).settled() ? "Yes" : "No");
    }

    @Checks(lesson = "no-fixed-point", attempt = "Use the subspace update")
    void theSubspaceUpdateSolvesItInTwoTerms(FigureInput shown, String answer) {
        assertThat(List.of(terms(shown), shown.run().stop())).containsExactly(2, Stop.RESIDUAL);
        assertThat(answer).isEqualTo(terms(shown) <= 2.5 ? "2" : "More than 10");
    }

    @Checks(lesson = "no-fixed-point", attempt = "Minimise the residual instead")
    void theMinimalResidualStepNeverRaisesTheResidual(FigureInput shown, String answer) {
        assertThat(shown.run().terms())
                .allMatch(term -> term.residual() <= shown.run().residual(term.n() - 1));
        assertThat(answer)
                .isEqualTo(
                        shown.run().terms().stream()
                                        .anyMatch(term ->
                                                term.residual() > shown.run().residual(term.n() - 1))
                                ? "Yes"
                                : "No");
    }

    @Checks(lesson = "vortex")
    void thePureAlgorithmDivergesInAVortexAndTheOrthogonalDoesNot(FigureInput shown) {
        assertThat(List.of(shown.run().stop(), shown.pins().get(0).run().stop()))
                .containsExactly(Stop.DIVERGED, Stop.RESIDUAL);
        assertThat(shown.pins().get(0).run().length()).isBetween(90, 120);
    }

    @Checks(lesson = "vortex", attempt = "Weaken the vortex to c = 10")
    void aWeakVortexConvergesInAboutFortyTerms(FigureInput shown, String answer) {
        assertThat(terms(shown)).isBetween(35, 45);
        assertThat(answer).isEqualTo(shown.run().stop().metRule() ? "Yes" : "No");
    }

    @Checks(lesson = "vortex", attempt = "Solve it with the subspace update")
    void theSubspaceUpdateNeedsAtMostDTerms(FigureInput shown, String answer) {
        assertThat(terms(shown)).isLessThanOrEqualTo(31);
        assertThat(figure(shown).handle()).isInstanceOf(Handle.Drag.class);
        assertThat(answer).isEqualTo(terms(shown) <= 31.5 ? "At most 31" : "About 100");
    }

    @Checks(lesson = "gradient-field")
    void aGradientFlowHasAnEnergyThatEachTermLowers(FigureInput shown) {
        assertThat(shown.run().unsettled()).isZero();
        assertThat(shown.run().terms().stream().map(term -> -term.energy()).toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Checks(lesson = "gradient-field", attempt = "See the field")
    void theGradientCarriesTheHeatToTheWalls(FigureInput shown, String answer) {
        Matrix g = solution(shown.result());
        Matrix still = solution(Result.of(shown.result().experiment().with("strength", "0")));
        assertThat(figure(shown).layers(Layer.Arrows.class).get(0).flow().x().applyAsDouble(0.9, 0.5))
                .isPositive();
        assertThat(g.get(28, 15) / g.maxAbs())
                .as("near the far wall")
                .isGreaterThan(3 * still.get(28, 15) / still.maxAbs());
        assertThat(answer)
                .isEqualTo(
                        figure(shown)
                                                .layers(Layer.Arrows.class)
                                                .get(0)
                                                .flow()
                                                .x()
                                                .applyAsDouble(0.9, 0.5)
                                        < 0
                                ? "To the centre"
                                : "To the walls");
    }

    @Checks(lesson = "gradient-field", attempt = "Give the same flow without V")
    void theSameFlowAsAFieldGivesTheSameSolution(FigureInput shown, String answer) {
        assertThat(shown.result().prepared().problem().hasEnergy()).isFalse();
        assertThat(distance(last(shown.result()), last(start("gradient-field").result())))
                .isLessThan(0.01);
        assertThat(answer)
                .isEqualTo(
                        distance(
                                                last(shown.result()),
                                                last(start("gradient-field").result()))
                                        > 0.01
                                ? "Clearly"
                                : "By under 1%");
    }

    @Checks(lesson = "cost")
    void aboutADozenTermsAreTimedBesideTheDirectSolve(FigureInput shown) {
        assertThat(terms(shown)).isBetween(8, 14);
        assertThat(curve(shown, "greedy")).isNotEmpty();
        assertThat(curve(shown, "direct")).isNotEmpty();
    }

    @Checks(lesson = "cost", attempt = "Take d = 100,000")
    void aFinerMeshNeedsNoMoreTerms(FigureInput shown, String answer) {
        assertThat(terms(shown)).isBetween(10, 14);
        assertThat(answer).isEqualTo(terms(shown) < 20 ? "About a dozen" : "Hundreds");
    }

    @Checks(lesson = "cost", attempt = "Heat a disc")
    void aDiscNeedsManyTermsAndMoreOnAFinerMesh(FigureInput shown, String answer) {
        assertThat(terms(shown)).isGreaterThan(20);
        assertThat(Result.of(shown.result().experiment().with(Settings.SIZE, 63))
                        .run()
                        .length())
                .isGreaterThan(terms(shown));
        assertThat(answer).isEqualTo(terms(shown) <= 20 ? "About a dozen" : "Over 20");
    }

    @Checks(lesson = "high-dimension")
    void fortyTermsInTwentyDimensionsLeaveAboutFourPerCent(FigureInput shown) {
        assertThat(figure(shown).note()).contains("24800", "6.7×10²⁹");
        assertThat(comparison(shown, 40).error()).isBetween(0.03, 0.05);
    }

    @Checks(lesson = "high-dimension", attempt = "Go down to N = 3")
    void threeDimensionsAreSolvedVeryAccurately(FigureInput shown, String answer) {
        assertThat(comparison(shown, 40).error()).isLessThan(1e-4);
        assertThat(answer).isEqualTo(comparison(shown, 40).error() <= 1e-4 ? "Under 0.01%" : "About 3%");
    }

    @Checks(lesson = "high-dimension", attempt = "Go up to N = 100")
    void aHundredDimensionsAreNoWorseThanTwenty(FigureInput shown, String answer) {
        assertThat(comparison(shown, 40).error()).isCloseTo(0.03, within(0.005));
        assertThat(answer).isEqualTo(comparison(shown, 40).error() <= 0.2 ? "About 3%" : "Over 50%");
    }

    @Checks(lesson = "high-dimension", attempt = "Use positive seeds, at N = 10")
    void positiveSeedsMakeTheErrorStandStill(FigureInput shown, String answer) {
        assertThat(comparison(shown, 5).error())
                .isGreaterThan(0.9 * comparison(shown, 2).error());
        assertThat(answer)
                .isEqualTo(
                        comparison(shown, 5).error()
                                        > 1.2
                                                * Result.of(shown.result()
                                                                .experiment()
                                                                .with("seed", "normal"))
                                                        .analysis()
                                                        .at(5)
                                                        .error()
                                ? "Yes"
                                : "No");
    }

    @Checks(lesson = "high-dimension", attempt = "Refit all the factors after each term")
    void twelveRefittedTermsLeaveUnderOnePerCent(FigureInput shown, String answer) {
        assertThat(terms(shown)).isEqualTo(12);
        assertThat(comparison(shown, 12).error()).isLessThan(0.01);
        assertThat(answer)
                .isEqualTo(among(comparison(shown, 12).error(), "Under 1%", 0.01, "About 3%", 0.06, "About 10%"));
    }

    @Checks(lesson = "miss-in-a-flow")
    void aFlowThatKeepsTheSymmetryKeepsTheMiss(FigureInput shown) {
        assertThat(shown.result().missed()).containsExactly(1);
        assertThat(shown.result().verdict().text()).contains("83%", "blind to v₁");
    }

    @Checks(lesson = "miss-in-a-flow", attempt = "Look at what the run found")
    void theSumChangesSignAsItsSeedDoes(FigureInput shown, String answer) {
        Matrix sum = Runs.last(shown.result());
        assertThat(sum.get(7, 7)).isCloseTo(-sum.get(7, 23), withinPercentage(0.01));
        assertThat(Arrays.stream(Runs.solution(shown.result()).column(15))).allMatch(value -> value > 0);
        assertThat(answer)
                .isEqualTo(Vectors.maxAbs(sum.column(15)) < 1e-6 * sum.maxAbs() ? "Zero" : "A little less warm");
    }

    @Checks(lesson = "miss-in-a-flow", attempt = "Let a wind blow instead")
    void aWindBreaksTheSymmetry(FigureInput shown, String answer) {
        assertThat(shown.result().missed()).isEmpty();
        assertThat(answer).isEqualTo(comparison(shown, terms(shown)).holds(0) ? "Found" : "Missed");
    }

    @Checks(lesson = "miss-in-a-flow", attempt = "Move the middle of the flow a little")
    void aSmallBreakOfTheSymmetryIsEnough(FigureInput shown, String answer) {
        assertThat(shown.result().verdict().tone()).isEqualTo(Tone.GOOD);
        assertThat(answer).isEqualTo(comparison(shown, terms(shown)).holds(0) ? "Found" : "Missed");
    }
}
