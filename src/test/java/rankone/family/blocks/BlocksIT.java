package rankone.family.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rankone.Runs.experiment;
import static rankone.Runs.run;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.InputException;
import rankone.Lazy;
import rankone.Numbers;
import rankone.Runs;
import rankone.analysis.Output;
import rankone.experiment.PreparedRun;
import rankone.experiment.Result;
import rankone.experiment.view.View;
import rankone.figure.FigureInput;
import rankone.verdict.Tone;

/** The expected values are direct solves by another program, a series, and pyMOR's regression data. */
class BlocksIT {
    private static final Lazy<Result> FOUR = new Lazy<>(() -> run("problem=blocks"));
    private static final Lazy<Result> NINE = new Lazy<>(() -> run("problem=blocks", "blocks=3x3"));

    private static Result at(Result finished, String mu) {

        return PreparedRun.of(finished.experiment().with("mu", mu), finished.prepared())
                .inherited()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,1,1,1|0.035103851|0.073716191|0.045317881",
                "0.1,1,1,0.1|0.096025366|0.13402944|0.067290207",
                "0.1,0.2,0.5,1|0.10923415|0.16381376|0.097902577",
                "1,1,1,1,0.1,1,1,1,1|0.039057027|0.14858338|0.045155698",
                "0.1:0.1:0.9|0.085109177|0.16326085|0.079365545"
            })
    void oneRunGivesTheDirectSolves(String mu, double integral, double centre, double upperLeft) {
        Result base = mu.split(",", -1).length == 4 ? FOUR.get() : NINE.get();
        Result result = at(base, mu);
        List<Output> outputs = result.outputs(result.run().length());
        assertThat(result.run()).isSameAs(base.run());
        assertThat(new double[] {
                    outputs.get(0).exact(),
                    outputs.get(1).exact(),
                    FigureInput.of(result, View.DEFAULT)
                            .customDrawing()
                            .orElseThrow()
                            .exact()
                            .get(8, 26)
                })
                .containsExactly(new double[] {integral, centre, upperLeft}, within(1e-8));
        assertThat(outputs)
                .allSatisfy(output -> assertThat(output.value()).isCloseTo(output.exact(), withinPercentage(0.1)));
    }

    @Test
    void aFineMeshGivesTheSeriesAndPyMorsNumber() {
        Plate plate = Plate.of(experiment("problem=blocks", "size=99"));
        double[] ones = {1, 1, 1, 1};
        assertThat(plate.integral(plate.solve(ones))).isCloseTo(0.035144254, within(1e-5));
        assertThat(plate.centre(plate.solve(ones))).isCloseTo(0.073671353, within(1e-5));
        assertThat(plate.energyNorm(ones, plate.solve(new double[] {0.79656044, 0.4949906, 0.87273813, 0.72763123})))
                .isCloseTo(0.266448, within(1e-5));
    }

    @Test
    void theDefaultsHoldOverTheRangeAndTheBasisBeatsTheSum() {
        Random random = new Random(14);
        for (Result base : List.of(FOUR.get(), NINE.get())) {
            for (int trial = 0; trial < 20; trial++) {
                Result result = at(
                        base,
                        random.doubles(base.run().problem().order() - 1)
                                .mapToObj(u -> Numbers.exact(Math.pow(10, -u)))
                                .collect(Collectors.joining(",")));
                Query query = ((BlocksProblem) result.prepared().built()).query(result);
                int n = result.run().length();
                assertThat(query.error(query.reduced(n)))
                        .isLessThan(0.01)
                        .isLessThan(query.error(query.sum(result.run().approximation(n))));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "blocks=4x4|blocks",
                "blocks=two|blocks",
                "mu=1,1,1|mu",
                "mu=1,0,1,1|mu",
                "mu=a|mu",
                "size=10|size",
                "seed=[1 2 3]|seed"
            })
    void aBadValueIsRefusedByName(String setting, String name) {
        assertThatThrownBy(() -> run("problem=blocks", setting))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.setting()).isEqualTo(name));
    }

    @Test
    void beyondTheRangeThereIsAWarning() {
        assertThat(at(FOUR.get(), "5,1,1,1").verdict())
                .matches(verdict ->
                        verdict.tone() == Tone.WARNING && verdict.text().contains("beyond"));
    }

    @Test
    void theRefittedSumIsGoodAtEveryCorner() {
        double[] worst = IntStream.rangeClosed(1, 5)
                .parallel()
                .mapToDouble(draw -> {
                    Result result = Runs.run("problem=blocks", "algorithm=refit", "seed-draw=" + draw);
                    return result.prepared().built().rangeError(result).orElseThrow();
                })
                .sorted()
                .toArray();
        assertThat(worst[2]).isLessThan(0.035);
    }

    @Test
    void theErrorOverTheRangeIsTheLargestThatLookingAtEachCornerGives() {
        double largest = Stream.of("0.1,0.1", "0.1,1", "1,0.1", "1,1")
                .mapToDouble(mu -> Runs.run("problem=blocks", "blocks=2x1", "size=5", "max-terms=4", "mu=" + mu)
                        .verdict()
                        .accuracy()
                        .errors()
                        .get(3)
                        .error())
                .max()
                .orElseThrow();
        Result elsewhere = Runs.run("problem=blocks", "blocks=2x1", "size=5", "max-terms=4", "mu=0.3");
        assertThat(elsewhere.prepared().built().rangeError(elsewhere)).hasValue(largest);
        assertThat(elsewhere.verdict().text())
                .contains("At the worst corner of the range of μ, the plain sum is off by " + Numbers.percent(largest)
                        + ". Watch this error");
    }
}
