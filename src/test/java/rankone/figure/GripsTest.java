package rankone.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.experiment.Result;
import rankone.experiment.batch.Progress;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.View;
import rankone.figure.catalogue.Figures;
import rankone.plot.Grips;
import rankone.plot.Handle;
import rankone.plot.Plot;

/** Whatever the mouse can drag or load, the keys can too. */
class GripsTest {
    private static Plot plot(String figure, String settings) {
        FigureKind kind = Figures.named(figure);
        View view = View.DEFAULT.with(Map.of("seeds", "3", "repeats", "1", "vary", "max-terms=1,2"));
        FigureInput input = FigureInput.of(
                Workspace.of(Runs.experiment(settings.split(" & ", -1))).with(view));
        return kind.build(Figures.prepare(kind, input, Progress.NONE)).plots().get(0);
    }

    private static Grips.Grip grip(String figure, String settings, int k) {
        return plot(figure, settings).layers(Grips.class).get(0).grip().apply(k);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed           | size=3 & seed=components(1,1,1)                     | 1 | 0  | -3  | seed            | components(1, 0.7, 1, 1, ...)
            seed           | size=3 & seed=components(1,1,1)                     | 0 | 0  | 5   | seed            | components(1, 1, ...)
            seed-curve     | size=3 & seed=ones                                  | 2 | 0  | -0.1| seed            | curve(1, 1, 0.99)
            product        | size=1                                              | 1 | 0  | -2  | drawn-r         | 0.8
            landscape      | size=2 & seed=[1 1]                                 | 0 | 9  | 0   | seed            | [0 1]
            seed-map       | problem=svd & size=2 & seed=components(1,1)         | 0 | -9 | 0   | seed            | components(0, 1.4, 1, 1, ...)
            miss-map       | problem=svd & size=3 & blind=1 & leak=1e-9          | 0 | 0  | -2  | leak            | 1e-11
            rhs            | problem=pde & size=7 & rhs=exp(-(x-0.3)^2-1*((x-0.3)^2+(y-0.5)^2)) | 0 | 0 | 2 | rhs | exp(-(x-0.3)^2-1*((x-0.3)^2+(y-0.7)^2))
            conductivities | problem=blocks & size=5 & max-terms=2 & mu=mild     | 1 | 0  | 2   | mu              | 0.25,0.7,0.5,0.25
            reduced-basis  | problem=blocks & size=5 & max-terms=2 & mu=mild     | 3 | 0  | -9  | mu              | 0.25,0.5,0.5,0.1
            seed-table     | size=3                                              | 1 | 0  | 0   | seed            | ones
            study          | size=3                                              | 0 | 0  | 0   | max-terms       | 1
            """)
    void stepsGiveRoundValuesWithinTheRange(
            String figure, String settings, int k, double right, double up, String setting, String value) {
        assertThat(grip(figure, settings, k).move().by(right, up).texts()).containsEntry(setting, value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed", "seed-map", "miss-map"})
    void theKeyZeroMakesTheSeedBlind(String figure) {
        String settings = "problem=svd & size=4 & rhs=geometric(0.5)";
        assertThat(Result.of(Runs.experiment(settings.split(" & ", -1))
                                .with(grip(figure, settings, 0).zero()))
                        .missed())
                .containsExactly(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"size=3", "problem=pde & size=5 & dim=3 & max-terms=2", "problem=blocks & size=5 & max-terms=2"})
    void everyPlotThatCanBeDraggedHasGrips(String settings) {
        assertThat(Figures.ALL.stream()
                        .map(kind -> plot(kind.word(), settings))
                        .filter(plot -> plot.handle() instanceof Handle.Drag))
                .isNotEmpty()
                .allSatisfy(plot ->
                        assertThat(plot.layers(Grips.class)).as(plot.title()).hasSize(1));
    }
}
