package rankone.analysis;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Lazy;
import rankone.Limits;
import rankone.greedy.Run;
import rankone.linalg.Matrix;
import rankone.problem.plane.PlaneProblem;

/** The exact solution G of a problem in two dimensions, by a direct method. The greedy loop does not use it. */
public final class DirectSolution implements ExactSolution {

    private final double seconds;
    private final double bytes;
    private final Lazy<CheckedSolve> solved;
    private final Lazy<Reference> reference;

    /**
     * Prepares the solution, which is computed when it is first needed. {@code method} solves for any right-hand side,
     * in about {@code cubeSeconds}·d³ seconds. {@code inEnergy} says whether errors are measured in the energy norm,
     * and not in the Frobenius norm.
     */
    public DirectSolution(PlaneProblem problem, UnaryOperator<Matrix> method, double cubeSeconds, boolean inEnergy) {
        this(problem, method, cubeSeconds, 0, inEnergy);
    }

    /** Prepares the solution by a method that needs more than a few matrices of the size of G: {@code methodBytes} in all. */
    public DirectSolution(
            PlaneProblem problem,
            UnaryOperator<Matrix> method,
            double cubeSeconds,
            double methodBytes,
            boolean inEnergy) {
        bytes = Math.max(methodBytes, 8.0 * 20 * problem.size(0) * problem.size(1));
        double small = Math.min(problem.size(0), problem.size(1));
        double large = Math.max(problem.size(0), problem.size(1));
        // The first part is the SVD that gives the triplets.
        seconds = 3.5e-9 * small * small * large + cubeSeconds * large * large * large;
        solved = new Lazy<>(() -> {
            Limits.checkHeap(bytes, "The reference solution");
            return CheckedSolve.of(problem, method);
        });
        reference = new Lazy<>(() -> Reference.of(problem, solved.get().solution(), inEnergy));
    }

    /** By diagonalisation, for a problem that has eigenbases. */
    public static DirectSolution byEigenbases(PlaneProblem problem, boolean inEnergy) {
        UnaryOperator<Matrix> method = f -> problem.eigenbases().solve(f);
        return new DirectSolution(
                problem, method, problem.operator().direction(0).stiffness().bandwidth() == 0 ? 0 : 2.5e-9, inEnergy);
    }

    @Override
    public double secondsLeft() {
        return reference.isReady() || whyWithheld().isPresent() ? 0 : seconds;
    }

    @Override
    public boolean fitsHeap() {
        return reference.isReady() || Limits.fitsHeap(bytes);
    }

    @Override
    public boolean hasTriplets() {
        return true;
    }

    @Override
    public Optional<String> whyWithheld() {
        return solved.isReady()
                ? solved.get().doubt().map(why -> "The reference solution is withheld: " + why + ".")
                : Optional.empty();
    }

    @Override
    public Function<Run, @Nullable Analysis> analyser() {
        return solved.get().doubt().isPresent() ? run -> null : new Analyser(reference())::follow;
    }

    @Override
    public Optional<Matrix> values() {
        return solved.get().doubt().isPresent()
                ? Optional.empty()
                : Optional.of(solved.get().solution());
    }

    @Override
    public Reference reference() {
        if (solved.get().doubt().isPresent()) {
            throw new InputException(whyWithheld().orElseThrow());
        }
        return reference.get();
    }
}
