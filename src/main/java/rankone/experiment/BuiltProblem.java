package rankone.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import rankone.Memo;
import rankone.Numbers;
import rankone.analysis.Analysis;
import rankone.analysis.Conditioning;
import rankone.analysis.ExactSolution;
import rankone.analysis.MeshCheck;
import rankone.analysis.Output;
import rankone.greedy.Run;
import rankone.greedy.Seeds;
import rankone.linalg.Matrix;
import rankone.problem.Coordinate;
import rankone.problem.Problem;
import rankone.problem.plane.PlaneProblem;
import rankone.verdict.Finding;
import rankone.verdict.KnownError;

/**
 * A problem that has been built from its settings, with its exact solution and its notes. Runs that differ only in
 * seed, method or stop share one. A family may extend it.
 */
public class BuiltProblem {
    private static final int THUMBNAIL = 48;

    private final Problem problem;
    private final List<Note> notes;
    private final @Nullable Matrix rhs;
    private final Map<Setting<?>, Matrix> thumbnails = new HashMap<>();
    private final boolean sizedByData;
    private final ExactSolution exact;
    private final Memo memo = new Memo(24);

    public BuiltProblem(
            Problem problem,
            ExactSolution exact,
            List<Note> notes,
            Map<Setting<?>, Matrix> matrices,
            boolean sizedByData) {
        this.problem = problem;
        this.notes = List.copyOf(notes);
        this.rhs = matrices.get(Settings.RHS);
        matrices.forEach((setting, matrix) -> thumbnails.put(setting, shrink(matrix)));
        this.sizedByData = sizedByData;
        this.exact = exact;
    }

    public Problem problem() {
        return problem;
    }

    private static Matrix shrink(Matrix matrix) {
        int longest = Math.max(matrix.rows(), matrix.columns());
        int kept = Math.min(THUMBNAIL, longest);
        return Matrix.of(
                Math.max(1, matrix.rows() * kept / longest),
                Math.max(1, matrix.columns() * kept / longest),
                (i, j) -> matrix.get(i * longest / kept, j * longest / kept));
    }

    /** The name, the nodes and the ends of each direction. It ends before the first whose unknowns are not values at such nodes. */
    public List<Coordinate> coordinates() {
        return List.of();
    }

    /** The given values of the solution on the fixed sides of a problem in two dimensions. The terms are zero there. */
    public DoubleBinaryOperator sideValues() {
        return Coordinate.ZERO_ON_SIDES;
    }

    /** The vector against which a picture sums each direction after the second. Without one, the picture is a slice. */
    public Optional<double[]> pictureWeights() {
        return Optional.empty();
    }

    /** The matrix F, or the nodal values of f. It is empty where no matrix is formed. */
    public Optional<Matrix> rhs() {
        return Optional.ofNullable(rhs);
    }

    /** The matrix of a setting, sampled if it is large. */
    public Optional<Matrix> thumbnail(Setting<?> setting) {
        return Optional.ofNullable(thumbnails.get(setting));
    }

    /** Whether d comes from a literal or a file. */
    public boolean isSizedByData() {
        return sizedByData;
    }

    /** The exact solution with which runs are compared. */
    public ExactSolution exact() {
        return exact;
    }

    /**
     * The results of work that outlasts one run, such as a map of seeds. Dragging a seed then does not start that work
     * again.
     */
    public Memo memo() {
        return memo;
    }

    /** The value of the setting d, which may have come from the data. */
    public int size() {
        return problem.size(0);
    }

    /** The seeds that start every term from a vector of the second direction. */
    public Seeds seeds(double[] given) {
        return Seeds.fixed(given);
    }

    /** Uₙ as it is written to a file. For finite elements that is its values at the interior nodes. */
    public Matrix written(Result result, int n) {
        return result.approximation(n);
    }

    /** Whether {@link #written} has a matrix to give. */
    public boolean canBeWritten() {
        return problem.isFormed();
    }

    /**
     * The notes on the problem, with any on the experiment's {@link Setting#isQuery queries}. A bad query is refused.
     */
    public List<Note> notes(Experiment experiment) {
        return notes;
    }

    /** The numbers that the problem is solved for, such as a stress, after n terms. */
    public List<Output> outputs(Result result, int n) {
        return List.of();
    }

    /** Whether the problem is solved for {@link #outputs}, and not only for G. */
    public boolean hasOutputs() {
        return false;
    }

    /** The relative error of the nodal values after the last term, if it is known. */
    public OptionalDouble valueError(Result result) {
        Analysis analysis = result.analysis();
        return analysis == null || analysis.triplets() == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(analysis.at(result.run().length()).valueError());
    }

    /** The known errors of all that a finished run shows, with that of the values first. */
    public List<KnownError> errors(Result result) {
        Analysis analysis = result.analysis();
        if (analysis == null) {
            return List.of();
        }
        List<KnownError> errors = new ArrayList<>();
        OptionalDouble values = valueError(result);
        values.ifPresent(error -> errors.add(new KnownError("the values are off by %s", error, "error")));
        double inEnergy = analysis.at(result.run().length()).energyError() / analysis.energyNorm();
        boolean repeated =
                values.isPresent() && Numbers.percent(inEnergy).equals(Numbers.percent(values.getAsDouble()));
        if (problem.hasEnergy() && analysis.energyNorm() > 0 && !repeated) {
            errors.add(new KnownError(
                    "the error in the energy norm is %s", inEnergy, analysis.inEnergy() ? "true-error" : "energy-gap"));
        }
        return errors;
    }

    /** Whether the last residual of a run proves that its values are off by no more than this share. */
    public boolean residualProves(Run run, double share) {
        return PlaneProblem.of(problem)
                .filter(plane -> !hasOutputs() && Conditioning.proves(plane, run.approximation(run.length()), share))
                .isPresent();
    }

    /** Checked reasons for a large error that only this kind of problem can tell. */
    public List<Finding> causes(Result result) {
        return List.of();
    }

    /** What tells the error of the mesh itself, for the {@link Setting#isQuery queries} of an experiment. */
    public MeshCheck mesh(Experiment experiment) {
        return MeshCheck.NONE;
    }

    /** The finer meshes that may be fine enough for a run, the coarsest first. */
    public List<Remedy> finerMeshes(Result result) {
        return List.of();
    }

    /** The largest error over the range of the problem's parameters, if it has any. */
    public OptionalDouble rangeError(Result result) {
        return OptionalDouble.empty();
    }

    /** What else only this kind of problem can tell of a finished run. It does not change the verdict's colour. */
    public List<Finding> remarks(Result result) {
        return List.of();
    }
}
