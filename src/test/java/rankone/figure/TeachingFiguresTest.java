package rankone.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rankone.Runs.run;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.analysis.StepRecording;
import rankone.analysis.TripletState;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.view.View;
import rankone.figure.algorithm.AlgorithmFigure;
import rankone.figure.algorithm.Moment;
import rankone.figure.algorithm.Steps;
import rankone.figure.algorithm.SumFigure;
import rankone.figure.seeds.LandscapeFigure;
import rankone.figure.seeds.MapFigures;
import rankone.figure.seeds.SeedFigures;
import rankone.figure.seeds.SeedTableFigure;
import rankone.figure.seeds.TripletFigure;
import rankone.figure.terms.ModeFigures;
import rankone.figure.terms.SolutionFigures;
import rankone.greedy.StepKind;
import rankone.plot.ColourRole;
import rankone.plot.FigureCsv;
import rankone.plot.Gallery;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.Style;

class TeachingFiguresTest {
    @TempDir
    Path folder;

    private static FigureInput input(Result result, String... view) {
        return FigureInput.of(
                result,
                View.DEFAULT.with(IntStream.range(0, view.length / 2)
                        .boxed()
                        .collect(Collectors.toMap(k -> view[2 * k], k -> view[2 * k + 1]))));
    }

    private List<Map<String, String>> csv(FigureKind kind, FigureInput input) throws IOException {
        FigureCsv.write(folder.resolve("f.csv"), kind.build(input));
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(folder.resolve("f.csv"))) {
            return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }

    private static double[] column(List<Map<String, String>> rows, String name) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(name)))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "diffusion=diag(1,4) rhs=diag(6.5,14)",
                "diffusion=diag(1,100) rhs=diag(1,20)",
                "size=2 diffusion=rotated(range) rhs=normal",
                "problem=pde size=2 rhs=x-y^2",
                "size=6 diffusion=laplacian rhs=identity"
            })
    void theLeastValueOfTheLandscapeIsThatOfTheCertifiedStep(String settings) throws IOException {
        Result result = run(settings.split(" "));
        double best = Result.of(result.experiment().with(Settings.STEP, StepKind.CERTIFIED))
                .run()
                .term(1)
                .energy();
        assertThat(Arrays.stream(column(csv(LandscapeFigure.LANDSCAPE, input(result)), "energy"))
                        .min()
                        .orElseThrow())
                .isCloseTo(best, withinPercentage(1e-6));
    }

    @Test
    void theLandscapeMarksThePapersSaddleBetweenTwoMinima() throws IOException {
        List<Map<String, String>> points =
                csv(LandscapeFigure.LANDSCAPE, input(run("diffusion=diag(1,4)", "rhs=diag(6.5,14)"))).stream()
                        .filter(row -> !row.get("point").isEmpty())
                        .toList();
        assertThat(points)
                .extracting(row -> row.get("point"))
                .containsExactly("minimum", "minimum", "saddle", "saddle");
        assertThat(column(points, "energy"))
                .containsExactly(new double[] {-24.5 / 2, -21.125 / 2, -10, -10}, within(1e-9));
        assertThat(Math.abs(column(points, "s angle")[2])).isCloseTo(Math.toDegrees(Math.atan2(1, 2)), within(1e-4));
    }

    @Test
    void halfASweepSolvesTheFirstEquationAndLeavesTheSeed() throws IOException {
        // With s = (3, 4)/5, sᵀDs = 2.28, so r(i) = (F s)(i) / (D(i) + 2.28).
        FigureInput half = input(run("diffusion=diag(1,3)", "rhs=[1 2; 3 4]", "seed=[3 4]"), "sweep", "0.5");
        List<Map<String, String>> rows = csv(AlgorithmFigure.ALGORITHM, half);
        double[] r = {2.2 / 3.28, 5 / 5.28};
        assertThat(column(rows, "term"))
                .containsExactly(new double[] {0.6 * r[0], 0.8 * r[0], 0.6 * r[1], 0.8 * r[1]}, within(1e-14));
        assertThat(column(rows, "left")[1]).isCloseTo(2 - 4 * 0.8 * r[0], within(1e-14));
        assertThat(Steps.of(half).lines())
                .filteredOn(Steps.Line::lit)
                .extracting(Steps.Line::numbers)
                .containsExactly("[1·D + 2.28·I] r = F₀ s");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "size=5",
                "size=5 step=accelerated",
                "size=5 step=certified",
                "size=4 advection=uniform step=minimal-residual max-terms=3",
                "problem=pde size=5 dim=4 max-terms=3"
            })
    void theLastSolveGivesTheTermOfTheRunAndNoSolveLosesGain(String settings) {
        Result result = run(settings.split(" "));
        StepRecording recording = Moment.of(input(result, "term", "2")).recording();
        assertThat(recording.solves())
                .isEqualTo(
                        result.run().term(2).sweeps() * result.run().problem().order());
        assertThat(recording.size(recording.at(recording.solves())))
                .isCloseTo(result.run().term(2).norm(), withinPercentage(1e-6));
        for (int k = 1; k <= recording.solves() && recording.problem().hasEnergy(); k++) {
            assertThat(recording.size(recording.at(k))).isGreaterThan((1 - 1e-9) * recording.size(recording.at(k - 1)));
        }
    }

    @Test
    void aDrawnFactorIsJudgedAgainstTheBestStep() {
        Result result = run("diffusion=diag(1,100)", "rhs=diag(1,20)");
        assertThat(AlgorithmFigure.ALGORITHM
                        .build(input(result, "drawn-s", "1,0", "sweep", "0.5"))
                        .plots()
                        .get(0)
                        .note())
                .contains("gain 0.5, which is 25% of the best possible");
        assertThat(AlgorithmFigure.ALGORITHM
                        .build(input(result, "drawn-s", "0,0", "sweep", "0.5"))
                        .plots()
                        .get(0)
                        .note())
                .contains("the gain 0, which is 0%");
    }

    @Test
    void thePicturesOfTheSumAddUp() throws IOException {
        Result result = run("size=4");
        List<Map<String, String>> rows = csv(SumFigure.SUM, input(result, "term", "3"));
        for (int k = 0; k < rows.size(); k++) {
            int cell = k;
            assertThat(IntStream.of(1, 2, 3)
                            .mapToDouble(n -> column(rows, "term " + n)[cell])
                            .sum())
                    .isCloseTo(column(rows, "U")[k], within(1e-14));
            assertThat(column(rows, "U")[k] + column(rows, "error")[k])
                    .isCloseTo(Runs.solution(result).get(k / 4, k % 4), within(1e-14));
        }
    }

    @Test
    void theSeedTableShowsWhatEachBlindSeedMisses() throws IOException {
        Result result = run("problem=svd", "rhs=geometric(0.5)", "size=4");
        List<Map<String, String>> rows = csv(
                SeedTableFigure.SEED_TABLE,
                FigureInput.of(result, View.DEFAULT, List.of(result.experiment().with("blind", "1,4"))));
        assertThat(rows)
                .filteredOn(row -> !row.get("state").equals("found"))
                .extracting(row -> row.get("seed") + ": " + row.get("k") + " " + row.get("state"))
                .containsExactly(
                        "pin: blind to 1,4: 1 missed",
                        "pin: blind to 1,4: 4 missed",
                        "blind to 1: 1 missed",
                        "blind to 2: 2 missed",
                        "blind to 3: 3 missed");
        assertThat(rows)
                .filteredOn(row -> row.get("seed").equals("blind to 2"))
                .extracting(row -> row.get("term"))
                .containsExactly("1", "", "2", "3");
    }

    @Test
    void theMapsUseNoColourOfAState() {
        List<ColourRole> states = Arrays.stream(TripletState.values())
                .map(state -> StateStyles.of(state).role())
                .toList();
        Plot map = MapFigures.SEED_MAP
                .build(input(run("problem=svd", "rhs=geometric(0.5)", "size=3")))
                .plots()
                .get(0);
        assertThat(map.layers(Layer.Regions.class).get(0).legend())
                .hasSize(3)
                .noneMatch(style -> states.contains(style.role()));
    }

    private static Plot plot(FigureKind kind, String... settings) {
        return kind.build(FigureInput.of(Runs.run(settings), View.DEFAULT))
                .plots()
                .get(0);
    }

    @Test
    void theSeedSaysThatItHasMoreBarsThanItShows() {
        assertThat(plot(SeedFigures.SEED, "size=71", "max-terms=20").note()).contains("These are the first 16 of 71.");
    }

    @Test
    void theTripletsNameALogScaleAndAPartFilledBar() {
        Plot plot = plot(TripletFigure.TRIPLETS, "size=16", "diffusion=laplacian", "max-terms=6");
        assertThat(plot.y().label()).endsWith("(log scale)");
        assertThat(plot.legend()).extracting(Style::label).contains("part filled: the share found");
        assertThat(plot(TripletFigure.TRIPLETS, "problem=svd", "rhs=diag(2,1)")
                        .y()
                        .label())
                .isEqualTo("weight σₖ");
    }

    @Test
    void aModeIsLabelledWithATripletOnlyIfThatTripletsBarNamesIt() {
        // Term 2 is triplet 1, but the sum loses that triplet again, and holds it only from term 15 on.
        String[] settings = {
            "size=4",
            "diffusion=geometric(0.1)",
            "rhs=geometric(0.5)",
            "advection=uniform",
            "strength=2",
            "blind=2",
            "algorithm=orthogonal",
            "max-sweeps=200",
            "relative=true",
            "max-terms=200"
        };
        assertThat(Runs.run(settings).analysis().at(2).triplet()).isEqualTo(1);
        assertThat(plot(TripletFigure.TRIPLETS, settings)
                        .layers(Layer.Labels.class)
                        .get(0)
                        .labels()
                        .get(0)
                        .text())
                .isEqualTo("15");
        assertThat(plot(ModeFigures.MODES, settings)
                        .layers(Gallery.class)
                        .get(0)
                        .tiles()
                        .get(1)
                        .caption())
                .doesNotContain("σ");
    }

    @Test
    void anErrorLargerThanGIsSoManyTimesIt() {
        assertThat(plot(
                                SolutionFigures.ERROR,
                                "problem=pde",
                                "size=7",
                                "field=vortex",
                                "strength=300",
                                "rhs=x",
                                "max-sweeps=20",
                                "max-terms=40")
                        .note())
                .matches("Its size is .+ times the size of G\\.");
    }
}
