package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rankone.lesson.LessonNumbers.among;
import static rankone.lesson.LessonNumbers.curve;
import static rankone.lesson.LessonNumbers.mainError;
import static rankone.lesson.LessonNumbers.output;
import static rankone.lesson.LessonNumbers.rangeError;
import static rankone.lesson.LessonNumbers.terms;
import static rankone.lesson.LessonStages.start;

import rankone.figure.FigureInput;
import rankone.linalg.Matrix;
import rankone.verdict.Tone;

/** Checks on the numbers what the lessons of the chapter “What it is for” say. */
class ApplicationLessonsIT {
    @Checks(lesson = "blocks")
    void theRefitIsGoodForAllConductivitiesAndThePureRunIsNot(FigureInput shown) {
        assertThat(output(shown, 1)).isCloseTo(0.134, within(5e-4));
        assertThat(rangeError(shown.result())).isLessThan(0.02);
        assertThat(rangeError(shown.pins().get(0))).isCloseTo(0.22, within(0.005));
    }

    @Checks(lesson = "blocks", attempt = "Let every block conduct well")
    void goodConductorsCoolTheMiddle(FigureInput shown, String answer) {
        assertThat(output(shown, 1)).isCloseTo(0.074, within(5e-4));
        assertThat(answer).isEqualTo(output(shown, 1) < output(start("blocks"), 1) ? "It cools" : "It warms");
    }

    @Checks(lesson = "blocks", attempt = "Use the pure algorithm, and compare")
    void theReducedBasisIsNeverFurtherOffThanTheSum(FigureInput shown, String answer) {
        assertThat(curve(shown, "reduced basis")[19]).isLessThan(1e-3);
        assertThat(answer).isEqualTo(curve(shown, "reduced basis")[49] < curve(shown, "sum")[49] ? "Yes" : "No");
    }

    @Checks(lesson = "blocks", attempt = "Take nine blocks")
    void nineBlocksAreFifteenPerCentOffAtTheWorstCorner(FigureInput shown, String answer) {
        assertThat(rangeError(shown.result())).isCloseTo(0.15, within(0.02));
        assertThat(answer)
                .isEqualTo(among(
                        shown.result().verdict().accuracy().worst(), "Under 1%", 0.01, "About 5%", 0.2, "About 50%"));
    }

    @Checks(lesson = "dumbbell")
    void theShearStressOfTheSumIsThatOfTheDirectSolve(FigureInput shown) {
        assertThat(output(shown, 0))
                .isPositive()
                .isCloseTo(shown.result().outputs(terms(shown)).get(0).exact(), withinPercentage(1));
    }

    @Checks(lesson = "dumbbell", attempt = "Shear five times as fast")
    void aFastShearStretchesTheSpringToTheRim(FigureInput shown, String answer) {
        assertThat(shown.result().verdict().tone()).isEqualTo(Tone.GOOD);
        Matrix density = shown.customDrawing().orElseThrow().exact();
        assertThat(answer)
                .isEqualTo(
                        density.get(63, 63) > 0.9 * density.maxAbs() ? "Still at the centre" : "Far out, near the rim");
    }

    @Checks(lesson = "dumbbell", attempt = "See the viscosity")
    void theViscosityFallsWithTheFlowRate(FigureInput shown, String answer) {
        assertThat(new double[] {curve(shown, "viscosity")[0], curve(shown, "viscosity")[8]})
                .containsExactly(new double[] {0.71, 0.29}, within(0.005));
        assertThat(answer)
                .isEqualTo(curve(shown, "viscosity")[8] > curve(shown, "viscosity")[0] ? "It rises" : "It falls");
    }

    @Checks(lesson = "dumbbell", attempt = "Use the paper’s pure algorithm, at Wi = 10")
    void thePureAlgorithmFailsInAFastShear(FigureInput shown, String answer) {
        assertThat(shown.result().verdict().tone()).isEqualTo(Tone.BAD);
        assertThat(answer).isEqualTo(mainError(shown) < 0.1 ? "Yes" : "No");
    }

    @Checks(lesson = "chain")
    void aChainOfFiveSpringsIsWithinOnePerCent(FigureInput shown) {
        assertThat(mainError(shown)).isLessThan(0.01);
    }

    @Checks(lesson = "chain", attempt = "Show one term")
    void oneTermGivesTooLittleStress(FigureInput shown, String answer) {
        assertThat(output(shown, 0) / shown.result().outputs(1).get(0).exact()).isBetween(0.1, 0.9);
        assertThat(answer)
                .isEqualTo(
                        output(shown, 0)
                                        < 0.9 * shown.result().outputs(1).get(0).exact()
                                ? "Under 90%"
                                : "Over 99%");
    }

    @Checks(lesson = "chain", attempt = "Take ten springs")
    void tenSpringsAreWithinTwoPerCent(FigureInput shown, String answer) {
        assertThat(shown.problem().order()).isEqualTo(10);
        assertThat(mainError(shown)).isLessThan(0.02);
        assertThat(answer).isEqualTo(mainError(shown) < 0.02 ? "Under 2%" : "Over 20%");
    }

    @Checks(lesson = "chain-fails")
    void aStretchedChainLooksRightAndIsWrong(FigureInput shown) {
        assertThat(mainError(shown)).isBetween(0.9, 1.0);
        assertThat(shown.result().verdict().text()).contains("looks right");
    }

    @Checks(lesson = "chain-fails", attempt = "Halve the terms")
    void halfTheTermsLookRightToo(FigureInput shown, String answer) {
        assertThat(mainError(shown)).isGreaterThan(0.5);
        assertThat(answer).isEqualTo(!shown.result().verdict().text().contains("looks right") ? "Yes" : "No");
    }

    @Checks(lesson = "chain-fails", attempt = "Take two springs")
    void twoSpringsAreWithinTenPerCent(FigureInput shown, String answer) {
        assertThat(mainError(shown)).isLessThan(0.1);
        assertThat(answer).isEqualTo(mainError(shown) > 0.1 ? "Yes" : "No");
    }

    @Checks(lesson = "chain-fails", attempt = "Take two springs, and double the flow")
    void twoSpringsFailInAFlowTwiceAsFast(FigureInput shown, String answer) {
        assertThat(mainError(shown)).isGreaterThan(0.5);
        assertThat(shown.run().unsettled()).isGreaterThan(50);
        assertThat(shown.run().residual()).isGreaterThan(1);
        assertThat(answer).isEqualTo(mainError(shown) < 0.1 ? "Yes" : "No");
    }
}
