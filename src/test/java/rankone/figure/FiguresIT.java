package rankone.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static rankone.Runs.experiment;
import static rankone.Runs.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import rankone.Lazy;
import rankone.experiment.ProblemKind;
import rankone.experiment.batch.Progress;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.View;
import rankone.figure.catalogue.Figures;
import rankone.plot.Axis;
import rankone.plot.Figure;
import rankone.plot.FigureCsv;
import rankone.plot.Plot;
import rankone.plot.Ticks;

/** Draws every figure of runs that are awkward in some way. */
class FiguresIT {
    private static final String[] NEED_AN_ENERGY = {
        "energy", "energy-gap", "rates", "optimality", "second-order", "landscape"
    };
    private static final String[] NEED_A_TERM = {
        "residual",
        "true-error",
        "term-norms",
        "sweeps",
        "storage",
        "mode",
        "modes",
        "overlaps",
        "factors",
        "factor-curves",
        "sweep-trace",
        "algorithm",
        "sum"
    };
    private static final String[] NEED_THE_ERROR = {"energy-gap", "true-error", "error"};
    private static final String[] NEED_G = {"exact", "rates"};
    private static final String[] NEED_TRIPLETS = {"triplets", "seed", "seed-map", "miss-map", "seed-table", "landscape"
    };

    @TempDir
    Path folder;

    /** A run, and the names of the figures that have something to show for it. */
    record Case(List<String> settings, List<String> shown) {
        /** A run that has all the figures that belong to no family, except the outputs of an application. */
        static Case of(String... settings) {
            List<FigureKind> ofFamilies = Arrays.stream(ProblemKind.values())
                    .flatMap(kind -> FamilyFigures.of(kind).figures().stream())
                    .toList();
            return new Case(
                            List.of(settings),
                            Figures.ALL.stream()
                                    .filter(kind -> !ofFamilies.contains(kind))
                                    .map(FigureKind::word)
                                    .toList())
                    .without("outputs");
        }

        Case withItsOwn(String... figures) {
            return new Case(
                    settings, Stream.concat(shown.stream(), Stream.of(figures)).toList());
        }

        Case without(String... figures) {
            return new Case(
                    settings,
                    shown.stream()
                            .filter(name -> !List.of(figures).contains(name))
                            .toList());
        }
    }

    private static List<Case> cases() {
        return List.of(
                Case.of(),
                Case.of("rhs=0").without(NEED_A_TERM).without(NEED_AN_ENERGY).without(NEED_TRIPLETS),
                Case.of("size=1").without("seed-map", "miss-map", "landscape"),
                Case.of("problem=svd", "rhs=identity", "size=3"),
                Case.of("problem=svd", "rhs=[1 2 3 4 5 6 7 8 9]").without("seed-map", "miss-map", "landscape"),
                Case.of("problem=svd", "rhs=[1; 2; 3]").without("seed-map", "miss-map", "landscape"),
                Case.of("problem=svd", "dim=3", "rhs=[1 2 3; 3 0 1]")
                        .without("product", "optimality", "second-order", "landscape", "miss-map")
                        .without(NEED_G),
                Case.of("rhs=1e150*uniform", "size=3", "relative=true"),
                Case.of("rhs=1e-150*uniform", "size=3", "relative=true"),
                Case.of("rhs=1e200*uniform", "size=3", "relative=true").without("energy", "energy-gap", "landscape"),
                Case.of("rhs=1e-200*uniform", "size=3", "relative=true").without("energy", "energy-gap", "landscape"),
                Case.of("problem=blocks", "blocks=3x2", "size=5", "max-terms=4")
                        .withItsOwn("outputs", "reduced-basis", "conductivities", "basis-error", "range-error")
                        .without("product", "rhs", "energy-gap", "true-error", "rates", "optimality", "second-order")
                        .without(NEED_TRIPLETS),
                Case.of("problem=blocks", "size=3", "max-terms=2", "reference=off")
                        .withItsOwn("outputs", "reduced-basis", "conductivities")
                        .without("product", "rhs", "optimality", "second-order")
                        .without(NEED_THE_ERROR)
                        .without(NEED_G)
                        .without(NEED_TRIPLETS),
                Case.of("problem=dumbbell", "max-terms=2", "max-sweeps=1")
                        .withItsOwn("outputs", "viscosity")
                        .without("rhs")
                        .without(NEED_AN_ENERGY),
                Case.of("problem=chain", "springs=2", "max-terms=4")
                        .withItsOwn("outputs", "marginals")
                        .without("product", "rhs")
                        .without(NEED_AN_ENERGY)
                        .without(NEED_THE_ERROR)
                        .without(NEED_G)
                        .without(NEED_TRIPLETS),
                Case.of("reference=off", "size=3")
                        .without(NEED_THE_ERROR)
                        .without(NEED_G)
                        .without(NEED_TRIPLETS),
                Case.of("size=3", "step=certified", "algorithm=subspace").without("seed-map", "miss-map", "seed-table"),
                Case.of("operator=diag(-1,3)", "right-operator=diag(0,2)", "rhs=ones", "seed=[1 1]")
                        .without(NEED_A_TERM)
                        .without(NEED_AN_ENERGY),
                Case.of("problem=pde", "size=5", "field=vortex", "strength=300", "max-sweeps=20", "max-terms=150")
                        .withItsOwn("cost", "field")
                        .without(NEED_AN_ENERGY),
                Case.of("problem=pde", "size=4", "domain=-1,2; 0,0.01", "top=1", "left=insulated", "max-terms=3")
                        .withItsOwn("cost"),
                Case.of("problem=heat", "size=5", "steps=8", "initial=x<0.5", "right=flux(t)")
                        .withItsOwn("profile")
                        .without(NEED_AN_ENERGY),
                Case.of("problem=heat", "size=1", "steps=1")
                        .withItsOwn("profile")
                        .without(NEED_AN_ENERGY)
                        .without("seed-map", "miss-map"),
                Case.of("problem=heat", "size=5", "steps=300", "conductivity-range=0.1,10", "left=1", "max-terms=4")
                        .withItsOwn("profile", "conductivity-error")
                        .without("product", "true-error")
                        .without(NEED_AN_ENERGY)
                        .without(NEED_TRIPLETS),
                Case.of("problem=pde", "size=5", "dim=4", "max-terms=3")
                        .without("product", "rhs", "optimality", "second-order")
                        .without(NEED_G)
                        .without(NEED_TRIPLETS),
                Case.of("problem=pde", "size=1", "dim=3", "field=wind", "rhs=0")
                        .without("product", "rhs", "error")
                        .without(NEED_A_TERM)
                        .without(NEED_AN_ENERGY)
                        .without(NEED_G)
                        .without(NEED_TRIPLETS));
    }

    @TestFactory
    Stream<DynamicTest> aFigureShowsSomethingWithLabelledAxesOrSaysWhyNot() {
        View view = View.DEFAULT.with(Map.of("seeds", "3", "repeats", "1", "vary", "max-terms=1,2", "h1", "true"));
        return cases().stream().flatMap(run -> {
            Lazy<FigureInput> input =
                    new Lazy<>(() -> FigureInput.of(Workspace.of(experiment(run.settings.toArray(String[]::new)))
                            .with(view)
                            .withPins(List.of(experiment("size=2"), experiment("rhs=0")))));
            return Figures.ALL.stream().map(kind -> {
                String name = kind + " of " + run.settings;
                return DynamicTest.dynamicTest(
                        name, () -> check(name, kind, input.get(), run.shown.contains(kind.word())));
            });
        });
    }

    private void check(String name, FigureKind kind, FigureInput input, boolean shown) throws IOException {
        Figure figure = kind.build(Figures.prepare(kind, input, Progress.NONE));
        assertThat(!figure.isEmpty()).as(name + " shows something").isEqualTo(shown);
        assertThat(kind.isOffered(input.result()) || !shown)
                .as(name + " is offered if it shows anything")
                .isTrue();
        figure.plots().forEach(plot -> checkWords(name, plot));
        FigureCsv.write(folder.resolve("f.csv"), figure);
        assertThat(Files.readString(folder.resolve("f.csv")))
                .as("the CSV file of " + name)
                .doesNotContain("NaN", "Infinity")
                .contains("\n");
    }

    private static void checkWords(String name, Plot plot) {
        assertThat(plot.title()).as("the title of " + name).isNotEmpty();
        assertThat(plot.legend().toString()).as("the legend of " + name).doesNotContain("NaN", "Infinity");
        assertThat(plot.note())
                .as("the note of " + name)
                .doesNotContain("NaN", "Infinity")
                .matches(note -> !plot.isEmpty() || !note.isEmpty());
        assertThat(List.of(plot.x(), plot.y()))
                .as("the axes of " + name)
                .filteredOn(axis -> axis.scale() != Axis.Scale.HIDDEN)
                .allMatch(axis -> Ticks.of(axis, 6).stream()
                                .anyMatch(tick -> !tick.label().isEmpty())
                        && Double.isFinite(axis.fraction(axis.value(0.5))));
    }

    @Test
    void everyFigureSaysHowToReadIt() {
        assertThat(Figures.ALL).allMatch(kind -> kind.guide().endsWith("."));
    }
}
