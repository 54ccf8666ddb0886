package rankone.figure;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.Numbers;
import rankone.analysis.Analysis;
import rankone.analysis.Reference;
import rankone.analysis.Triplets;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Experiment;
import rankone.experiment.Family;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.Wording;
import rankone.experiment.batch.Study;
import rankone.experiment.batch.Survey;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.greedy.Run;
import rankone.greedy.StepKind;
import rankone.greedy.Stop;
import rankone.greedy.Term;
import rankone.plot.Figure;
import rankone.plot.Spot;
import rankone.problem.Coordinate;
import rankone.problem.Problem;

/**
 * Everything that a figure is made from: the result, the view, the pinned runs, and any survey or study.
 *
 * @param earlierRun an earlier run, which is left in the plots in grey
 * @param drafts hears of the coarser versions of a figure that takes long
 */
public record FigureInput(
        Result result,
        View view,
        List<Result> pins,
        @Nullable Survey survey,
        @Nullable Study study,
        @Nullable FigureInput earlierRun,
        Consumer<Figure> drafts) {
    public static FigureInput of(Result result, View view) {
        return of(result, view, List.of());
    }

    /** Makes the input for a result. The pins are run to their ends on this thread. */
    public static FigureInput of(Result result, View view, List<Experiment> pins) {
        return new FigureInput(result, view, pins.stream().map(Result::of).toList(), null, null, null, draft -> {});
    }

    /** Makes the input for a workspace, by running its experiment and its pins to their ends on this thread. */
    public static FigureInput of(Workspace workspace) {
        return of(Result.of(workspace.experiment()), workspace.view(), workspace.pins());
    }

    public FigureInput with(View other) {
        return new FigureInput(result, other, pins, survey, study, earlierRun, drafts);
    }

    public FigureInput with(@Nullable Survey newSurvey, @Nullable Study newStudy) {
        return new FigureInput(result, view, pins, newSurvey, newStudy, earlierRun, drafts);
    }

    /** How the kind of problem is written. */
    public Family.Notation notation() {
        return result.experiment().family().notation();
    }

    public FigureInput withDrafts(Consumer<Figure> listener) {
        return new FigureInput(result, view, pins, survey, study, earlierRun, listener);
    }

    public FigureInput withEarlierRun(@Nullable FigureInput earlier) {
        return new FigureInput(result, view, pins, survey, study, earlier, drafts);
    }

    public Run run() {
        return result.run();
    }

    public Problem problem() {
        return result.prepared().problem();
    }

    /** The directions of the problem, if its unknowns are values at nodes. */
    public List<Coordinate> coordinates() {
        return result.prepared().built().coordinates();
    }

    /** Whether this matrix was read from a picture, and so is drawn in grey. */
    public boolean isPicture(Setting<?> setting) {
        return result.experiment()
                .embedded(setting)
                .map(file -> file.contents().picture())
                .orElse(false);
    }

    /** The term that a figure about one term shows: the selected one, or else the first. */
    public int oneTerm() {
        requireTerms();
        return view.get(ViewSettings.TERM) == ViewSettings.LAST ? 1 : Math.max(1, term());
    }

    /** The names of term n, and of the triplets that it took. */
    public List<String> namesOfTerm(int n) {
        Analysis analysis = result.analysis();
        IntStream taken = analysis == null || n == 0
                ? IntStream.empty()
                : IntStream.range(0, analysis.at(n).shares().length)
                        .filter(k ->
                                analysis.at(n).holds(k) && !analysis.at(n - 1).holds(k));
        return Stream.concat(Stream.of(Spot.term(n)), taken.mapToObj(k -> Spot.triplet(k + 1)))
                .toList();
    }

    /** How many triplets are worth showing: those that the run has come to, and a few more. */
    public int tripletsShown(int most) {
        return Math.min(triplets(1).count(), Math.max(12, Math.min(most, run().length() + 3)));
    }

    /** The selected n, from 0. */
    public int term() {
        return view.term(run().length());
    }

    public void requireTerms() {
        if (run().length() == 0) {
            throw new Unavailable(
                    result.isConcealed()
                            ? "The terms are hidden. Press → to take one."
                            : run().stop() == null
                                    ? "There is no term yet."
                                    : result.verdict().text());
        }
    }

    public void requireEnergy() {
        if (!problem().hasEnergy()) {
            throw new Unavailable("This plot needs an energy. The problem has no energy, because "
                    + result.experiment().family().whyNoEnergy(result.experiment()) + ".");
        }
    }

    public Analysis analysis() {
        Analysis analysis = result.analysis();
        if (analysis == null) {
            throw new Unavailable(result.prepared()
                    .withoutReference()
                    .orElse(
                            run().stop() == Stop.CANCELLED
                                    ? "The run was cancelled before the exact solution was known."
                                    : "Computing the exact solution…"));
        }
        return analysis;
    }

    /** Requires that the run is compared with the exact solution, now or once that is known. */
    public void requireComparison() {
        Unavailable.because(result.prepared().withoutReference());
    }

    /** Requires that the triplets of G are known, now or later. */
    public void requireTriplets() {
        if (!result.prepared().built().exact().hasTriplets()) {
            throw new Unavailable(
                    problem().whereUnformed() + " G is never written out as a matrix, so its triplets are not known.");
        }
        requireComparison();
    }

    /** Requires that the exact G is known as a matrix, now or later. */
    public void requireMatrix() {
        requireTriplets();
        if (!problem().isFormed()) {
            throw new Unavailable(problem().whereUnformed() + " G is never written out as a matrix.");
        }
    }

    /** Requires a step whose term depends on the seed. */
    public void requireSeed() {
        if (result.experiment().get(Settings.STEP) == StepKind.CERTIFIED) {
            throw new Unavailable(
                    "The certified step searches all products for the best term, so the seed does not matter.");
        }
    }

    /** The problem, for a figure that only one kind of problem has. */
    public <P extends BuiltProblem> P built(Class<P> kind, String otherwise) {
        if (!kind.isInstance(result.prepared().built())) {
            throw new Unavailable(otherwise);
        }
        return kind.cast(result.prepared().built());
    }

    public Reference reference() {
        requireMatrix();
        return Objects.requireNonNull(analysis().reference());
    }

    /** The triplets of G. The figure is unavailable if there are fewer than {@code least}. */
    public Triplets triplets(int least) {
        requireTriplets();
        Triplets triplets = Objects.requireNonNull(analysis().triplets());
        if (triplets.count() < least) {
            throw new Unavailable(
                    triplets.count() == 0
                            ? "G is zero, so it has no singular triplets."
                            : "G has only one singular triplet, so no seed can take another.");
        }
        return triplets;
    }

    /** The current result, and then the pinned ones that differ from it. */
    public List<Result> results() {
        return Stream.concat(
                        Stream.of(result),
                        pins.stream().filter(pin -> !pin.experiment().equals(result.experiment())))
                .toList();
    }

    /** A label for each of {@link #results}; empty if there is only one. */
    public List<String> labels() {
        List<Result> results = results();
        return results.size() == 1
                ? List.of("")
                : Wording.contrast(results.stream().map(Result::experiment).toList());
    }

    /**
     * Whether the energies can be held as numbers. An energy is a square, so it leaves the range of numbers long before
     * F does.
     */
    public boolean hasEnergyValues() {
        double size = run().length() == 0
                ? 1
                : run().terms().stream().mapToDouble(Term::norm).max().orElseThrow();
        return problem().hasEnergy() && size > 1e-153 && size < 1e153;
    }

    public void requireEnergyValues() {
        requireTerms();
        if (!hasEnergyValues()) {
            boolean large = run().term(1).norm() > 1;
            throw new Unavailable("The energy, about −½("
                    + Numbers.typeset(run().term(1).norm(), 2) + ")², is too " + (large ? "large" : "small")
                    + " to represent. Scale F " + (large ? "down" : "up") + ", or see the residual.");
        }
    }

    public Optional<CustomDrawing> customDrawing() {
        return FamilyFigures.of(result.experiment().kind()).customDrawing(this);
    }
}
