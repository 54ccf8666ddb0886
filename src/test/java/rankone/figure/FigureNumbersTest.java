package rankone.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rankone.Runs.experiment;
import static rankone.Runs.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rankone.experiment.Change;
import rankone.experiment.Result;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.seeds.SeedFigures;
import rankone.figure.seeds.TripletFigure;
import rankone.figure.terms.ModeFigures;
import rankone.figure.terms.SolutionFigures;
import rankone.linalg.Matrix;
import rankone.plot.FigureCsv;
import rankone.plot.Gallery;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.Pointer;
import rankone.plot.Style;

/** What single figures hold. */
class FigureNumbersTest {
    @TempDir
    Path folder;

    @Test
    void anExactZeroIsMarked() {
        Plot plot = ConvergenceFigures.RESIDUAL
                .build(FigureInput.of(run("problem=svd", "rhs=[2]"), View.DEFAULT))
                .plots()
                .get(0);
        assertThat(plot.legend()).extracting(Style::label).contains("exactly 0");
    }

    @Test
    void theCsvHoldsTheRunsNumbersInFull() throws IOException {
        Result result = run("size=3");
        FigureCsv.write(folder.resolve("e.csv"), ConvergenceFigures.ENERGY.build(FigureInput.of(result, View.DEFAULT)));
        List<String> lines = Files.readAllLines(folder.resolve("e.csv"));
        assertThat(lines).hasSize(result.run().length() + 2).startsWith("n,energy,minimum");
        assertThat(lines.get(3))
                .isEqualTo("2," + result.run().term(2).energy() + ","
                        + result.analysis().referenceEnergy());
    }

    @Test
    void textIsNeverAFormulaInACell() {
        assertThat(Stream.of("=cmd()", " +1", "-x", "@a", "rhs").map(FigureCsv::text))
                .containsExactly("'=cmd()", "' +1", "'-x", "'@a", "rhs");
    }

    @Test
    void pinsAreLabelledByWhatDiffers() {
        Workspace workspace = Workspace.of(experiment("size=4"))
                .withPins(List.of(experiment("size=5"), experiment("size=4", "algorithm=orthogonal")));
        assertThat(ConvergenceFigures.SWEEPS
                        .build(FigureInput.of(workspace))
                        .plots()
                        .get(0)
                        .legend())
                .extracting(Style::label)
                .containsExactly("d = 4, pure", "d = 5", "orthogonal");
        assertThat(TripletFigure.TRIPLETS
                        .build(FigureInput.of(workspace))
                        .plots()
                        .get(0)
                        .layers(Layer.Bars.class))
                .extracting(Layer.Bars::shift)
                .isSorted()
                .hasSize(3);
    }

    @Test
    void aSliceHasTheValuesOfTheFullSolution() {
        Result result = run("problem=pde", "dim=3", "size=15", "rhs=3*pi^2*prod(sin(pi*x))");
        View view = View.DEFAULT.with(Map.of("slice", "3,1", "at", "0.5,0.25"));
        Matrix slice = SolutionFigures.SOLUTION
                .build(FigureInput.of(result, view))
                .plots()
                .get(0)
                .layers(Layer.Heatmap.class)
                .get(0)
                .values();
        assertThat(slice.get(7, 7)).isCloseTo(Math.sin(Math.PI / 4), within(0.01));
    }

    @Test
    void aDrawnCurveBecomesASetting() {
        Plot plot = SeedFigures.SEED_CURVE
                .build(FigureInput.of(run("size=5", "seed=ones"), View.DEFAULT))
                .plots()
                .get(0);
        BiFunction<Double, Double, Pointer> at = (x, y) ->
                new Pointer(plot.x(), plot.y(), plot.x().fraction(x), plot.y().fraction(y), 400, 300);
        Function<Pointer, Change> pen =
                ((Handle.Drag) plot.handle()).grab().apply(at.apply(2.0, -1.0)).orElseThrow();
        assertThat(pen.apply(at.apply(2.0, -1.0)).texts()).containsEntry("seed", "curve(1, -1, 1, 1, 1)");
        Change pick = pen.apply(at.apply(4.0, 0.02));
        assertThat(pick.texts()).containsEntry("seed", "curve(1, -1, -0.5, 0, 1)");
        assertThat(Result.of(experiment("size=9").with(pick)).run().replay().seed(1)[6])
                .isZero();
    }

    @Test
    void modesOnOneColourScaleAllTakeThatOfTheLargest() {
        View view = View.DEFAULT.with(ViewSettings.SHARED_SCALE, true).with(ViewSettings.CONTOURS, true);
        Plot plot = ModeFigures.MODES
                .build(FigureInput.of(run("problem=svd", "rhs=diag(4,1)"), view))
                .plots()
                .get(0);
        assertThat(plot.layers(Gallery.class).get(0).tiles()).hasSize(2).allSatisfy(tile -> {
            assertThat(tile.map().colours().high()).isCloseTo(4, within(1e-6));
            assertThat(tile.map().colours().contours()).isTrue();
        });
    }
}
