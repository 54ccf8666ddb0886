package rankone.family.pde;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import rankone.Limits;
import rankone.Numbers;
import rankone.analysis.ExactSolution;
import rankone.analysis.MeshCheck;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Experiment;
import rankone.experiment.Note;
import rankone.experiment.Remedy;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.greedy.Run;
import rankone.linalg.Matrix;
import rankone.plot.Domain;
import rankone.problem.Coordinate;
import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Residual;
import rankone.verdict.Accuracy;

/** The PDE on a mesh, in any number of dimensions. */
class MeshProblem extends BuiltProblem {
    private final MeshCheck mesh;

    /** The least eigenvalue of −Δ. */
    private final double least;

    /** An upper bound of div a. A flow that spreads out makes the problem ill-conditioned. */
    private final double divergence;

    MeshProblem(
            Experiment experiment,
            Problem problem,
            ExactSolution exact,
            List<Note> notes,
            Map<Setting<?>, Matrix> matrices,
            double least,
            double divergence) {
        super(problem, exact, notes, matrices, false);
        this.least = least;
        this.divergence = divergence;
        mesh = new PdeMeshCheck(experiment, this);
    }

    @Override
    public List<Coordinate> coordinates() {
        return IntStream.rangeClosed(1, problem().order())
                .mapToObj(k -> Coordinate.interior("x" + Numbers.subscript(k), 0, 1))
                .toList();
    }

    @Override
    public MeshCheck mesh(Experiment experiment) {
        return mesh;
    }

    /**
     * The meshes with a half of the spacing, a quarter, and so on, without those that would still be too coarse if the error
     * fell as h². Past the last grid their error could not be checked.
     */
    @Override
    public List<Remedy> finerMeshes(Result result) {
        int size = size();
        // A large error falls faster than h², so the law is trusted only up to a bound.
        double needed =
                (size + 1) * Math.sqrt(Math.min(1, result.meshValueError().orElse(0)) / Accuracy.GOOD) - 1;
        return IntStream.of(2, 4, 8, 16)
                .map(factor -> factor * (size + 1) - 1)
                .filter(finer ->
                        finer >= needed && finer <= (size < Limits.PDE_SIZE ? Limits.PDE_SIZE : Limits.FACTORED_SIZE))
                .mapToObj(finer -> Remedy.of("a finer mesh, d = " + finer, Settings.SIZE, finer))
                .toList();
    }

    /** The rectangle of a problem in two dimensions, with the values on its sides. */
    Domain domain() {
        return Domain.of(coordinates().get(0), coordinates().get(1)).withSides(sideValues());
    }

    /** With λ the least eigenvalue of −Δ, the error in L² is at most √λ/(λ − ½ div a) times the residual in H⁻¹. */
    @Override
    public boolean residualProves(Run run, double share) {

        double margin = least - Math.max(0, divergence) / 2;
        List<Product> sum = run.approximation(run.length());
        return margin > 0 && Math.sqrt(least) / margin * dualResidual(run, sum) <= share * leastNorm(sum);
    }

    private double dualResidual(Run run, List<Product> sum) {
        return problem().unweightedResidual(sum).orElseGet(() -> {
            if (run.rule().norm() == Norm.DUAL) {
                return run.absoluteResidual(run.length());
            }
            Residual residual = problem().residualToReset(Norm.DUAL);
            residual.reset(sum);
            return residual.norm();
        });
    }

    /** A lower bound of the norm of a sum in L²: its component along its largest product. The norm itself costs n times as much. */
    private double leastNorm(List<Product> sum) {
        return sum.stream()
                .max(Comparator.comparingDouble(product -> Math.abs(product.amplitude())))
                .map(largest -> Math.abs(sum.stream()
                                .mapToDouble(product -> product.amplitude() * overlap(product, largest))
                                .sum())
                        / Math.sqrt(overlap(largest, largest)))
                .orElse(0.0);
    }

    private double overlap(Product a, Product b) {
        double overlap = 1;
        for (int k = 0; k < problem().order(); k++) {
            overlap *= problem().metric(k).inner(a.factors()[k], b.factors()[k]);
        }
        return overlap;
    }
}
