package rankone.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rankone.Runs.experiment;
import static rankone.Runs.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.batch.Progress;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.View;
import rankone.figure.catalogue.Figures;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.seeds.SeedFigures;
import rankone.figure.seeds.TripletFigure;
import rankone.figure.terms.SolutionFigures;
import rankone.linalg.Matrix;
import rankone.plot.Axis;
import rankone.plot.Figure;
import rankone.plot.FigureCsv;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.Pointer;
import rankone.plot.Style;
import rankone.plot.Ticks;

class FiguresIT {
    @TempDir
    Path folder;

    /** Absent unless a row names them with a plus. */
    private static final List<String> OF_APPLICATIONS = List.of(
            "cost",
            "outputs",
            "reduced-basis",
            "conductivities",
            "basis-error",
            "range-error",
            "viscosity",
            "marginals");

    private static final String OF_ENERGY = "energy energy-gap rates optimality second-order landscape ";
    private static final String OF_TERMS = OF_ENERGY
            + "residual true-error term-norms sweeps storage mode modes overlaps factors sweep-trace algorithm sum ";
    private static final String OF_ERRORS = "energy-gap true-error error ";
    private static final String OF_G = "exact rates ";
    private static final String OF_TRIPLETS = "triplets seed seed-map miss-map seed-table landscape ";

    /** Each run, with the figures that it cannot have. It must have all the others. */
    static List<Arguments> awkward() {
        return List.of(
                Arguments.of(experiment(), "field"),
                Arguments.of(experiment("rhs=0"), "field " + OF_TERMS + OF_TRIPLETS),
                Arguments.of(experiment("size=1"), "field seed-map miss-map landscape"),
                Arguments.of(experiment("problem=svd", "rhs=identity", "size=3"), "field"),
                Arguments.of(experiment("problem=svd", "rhs=[1 2 3 4 5 6 7 8 9]"), "field seed-map miss-map landscape"),
                Arguments.of(experiment("problem=svd", "rhs=[1; 2; 3]"), "field seed-map miss-map landscape"),
                Arguments.of(experiment("rhs=1e150*uniform", "size=3", "relative=true"), "field"),
                Arguments.of(experiment("rhs=1e-150*uniform", "size=3", "relative=true"), "field"),
                Arguments.of(
                        experiment("rhs=1e200*uniform", "size=3", "relative=true"),
                        "field energy energy-gap landscape"),
                Arguments.of(
                        experiment("rhs=1e-200*uniform", "size=3", "relative=true"),
                        "field energy energy-gap landscape"),
                Arguments.of(
                        experiment("problem=blocks", "blocks=3x2", "size=5", "max-terms=4"),
                        "+outputs +reduced-basis +conductivities +basis-error +range-error field product rhs energy-gap true-error rates optimality second-order "
                                + OF_TRIPLETS),
                Arguments.of(
                        experiment("problem=blocks", "size=3", "max-terms=2", "reference=off"),
                        "+outputs +reduced-basis +conductivities field product rhs optimality second-order " + OF_ERRORS
                                + OF_G + OF_TRIPLETS),
                Arguments.of(
                        experiment("problem=dumbbell", "max-terms=2", "max-sweeps=1"),
                        "+outputs +viscosity field rhs " + OF_ENERGY),
                Arguments.of(
                        experiment("problem=chain", "springs=2", "max-terms=4"),
                        "+outputs +marginals field product rhs " + OF_ENERGY + OF_ERRORS + OF_G + OF_TRIPLETS),
                Arguments.of(experiment("reference=off", "size=3"), "field " + OF_ERRORS + OF_G + OF_TRIPLETS),
                Arguments.of(
                        experiment("size=3", "step=certified", "algorithm=subspace"),
                        "field seed-map miss-map seed-table"),
                Arguments.of(
                        experiment("operator=diag(-1,3)", "right-operator=diag(0,2)", "rhs=ones", "seed=[1 1]"),
                        "field " + OF_TERMS),
                Arguments.of(
                        experiment(
                                "problem=pde",
                                "size=5",
                                "field=vortex",
                                "strength=300",
                                "max-sweeps=20",
                                "max-terms=150"),
                        "+cost " + OF_ENERGY),
                Arguments.of(
                        experiment("problem=pde", "size=5", "dim=4", "max-terms=3"),
                        "field product rhs optimality second-order " + OF_G + OF_TRIPLETS),
                Arguments.of(
                        experiment("problem=pde", "size=1", "dim=3", "field=wind", "rhs=0"),
                        "field product rhs error " + OF_TERMS + OF_G + OF_TRIPLETS));
    }

    @ParameterizedTest
    @MethodSource("awkward")
    void everyFigureHasLabelledAxesOrSaysWhyNot(Experiment experiment, String absent) throws IOException {
        View view = View.DEFAULT.with(Map.of("seeds", "3", "repeats", "1", "vary", "max-terms=1,2", "h1", "true"));
        FigureInput input = FigureInput.of(
                Workspace.of(experiment).with(view).withPins(List.of(experiment("size=2"), experiment("rhs=0"))));
        for (FigureKind kind : Figures.ALL) {
            Figure figure = kind.build(Figures.prepare(kind, input, Progress.NONE));
            assertThat(kind.guide()).as(kind.word()).endsWith(".");
            assertThat(figure.isEmpty())
                    .as(kind.word() + " is absent")
                    .isEqualTo(List.of(absent.split(" ")).contains(kind.word())
                            || (OF_APPLICATIONS.contains(kind.word()) && !absent.contains("+" + kind.word())));
            assertThat(kind.isOffered(input.result()) || figure.isEmpty())
                    .as(kind.word() + " is offered if it shows anything")
                    .isTrue();
            for (Plot plot : figure.plots()) {
                assertThat(plot.title()).isNotEmpty();
                assertThat(plot.legend().toString()).as(kind.word()).doesNotContain("NaN", "Infinity");
                assertThat(plot.note())
                        .as(kind.word())
                        .doesNotContain("NaN", "Infinity")
                        .matches(note -> !plot.isEmpty() || !note.isEmpty());
                assertThat(List.of(plot.x(), plot.y()))
                        .as(kind.word())
                        .filteredOn(axis -> axis.scale() != Axis.Scale.HIDDEN)
                        .allMatch(axis -> !labels(axis).isEmpty() && Double.isFinite(axis.fraction(axis.value(0.5))));
            }
            FigureCsv.write(folder.resolve("f.csv"), figure);
            assertThat(Files.readString(folder.resolve("f.csv")))
                    .as(kind.word())
                    .doesNotContain("NaN", "Infinity")
                    .contains("\n");
        }
    }

    private static List<String> labels(Axis axis) {
        return Ticks.of(axis, 6).stream()
                .map(Ticks.Tick::label)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    private static Axis log(double... values) {
        return Axis.fit("", Axis.Scale.LOG, Arrays.stream(values));
    }

    @Test
    void logAxesAlwaysHaveLabels() {
        assertThat(labels(log(0.001, 0.002))).hasSizeGreaterThan(2).contains("0.001", "0.002");
        assertThat(labels(log(3, 3, 3))).contains("1", "10");
        assertThat(labels(log(1, 1e-6, 0))).contains("1", "10⁻⁶");
        assertThat(labels(log(0))).isNotEmpty();
        assertThat(labels(log(2e-7, 8e-7))).hasSizeGreaterThan(2);
    }

    @Test
    void anExactZeroIsMarked() {
        Plot plot = ConvergenceFigures.RESIDUAL
                .build(FigureInput.of(run("problem=svd", "rhs=[2]"), View.DEFAULT))
                .plots()
                .get(0);
        assertThat(plot.legend()).extracting(Style::label).contains("exactly 0");
    }

    @Test
    void indexAxesHaveWholeTicks() {
        assertThat(labels(Axis.fit("", Axis.Scale.INDEX, DoubleStream.of(0, 2))))
                .containsExactly("0", "1", "2");
        assertThat(labels(Axis.fit("", Axis.Scale.LINEAR, DoubleStream.of(-4.9481, -4.9479))))
                .doesNotHaveDuplicates()
                .contains("−4.948");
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
}
