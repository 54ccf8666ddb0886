package rankone.family.heat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import rankone.InputException;
import rankone.Lazy;
import rankone.Limits;
import rankone.analysis.MeshCheck;
import rankone.experiment.Change;
import rankone.experiment.Remedy;
import rankone.experiment.Settings;
import rankone.linalg.Vectors;
import rankone.problem.Product;
import rankone.verdict.Accuracy;

/**
 * Estimates how far the exact values on the mesh are from the heat equation's, for one conductivity. Their error is about
 * A·h² + B·Δt, so half the spacing gives A and a shorter step gives B, as in Richardson's extrapolation. The three meshes
 * are stepped side by side, and none is ever held whole.
 */
final class HeatMeshCheck implements MeshCheck {
    /** The meshes with which a problem's own is compared. They serve all conductivities. */
    record Finer(HeatEquations inSpace, HeatEquations inTime) {
        static Finer of(HeatEquations own) {
            int size = own.mesh.size();
            // Half the step may misplace a jump just as the whole step does.
            int split = own.rod.mayJumpInTime() ? 8 : 2;
            return new Finer(
                    new HeatEquations(own.rod, 2 * size + 1, own.steps, true),
                    new HeatEquations(own.rod, size, split * own.steps, false));
        }
    }

    /**
     * Relative errors against the extrapolated solution.
     *
     * @param ofSum that of the sum that was given, and not of the mesh's exact values
     */
    private record Errors(double ofSpacing, double ofStep, double ofBoth, double ofSum) {}

    private final HeatProblem problem;
    private final Lazy<Finer> finer;
    private final double conductivity;
    private final Lazy<Optional<Errors>> errors = new Lazy<>(() -> estimate(List.of()));

    HeatMeshCheck(HeatProblem problem, Lazy<Finer> finer, double conductivity) {
        this.problem = problem;
        this.finer = finer;
        this.conductivity = conductivity;
    }

    @Override
    public boolean isNeeded() {
        return true;
    }

    @Override
    public double secondsLeft() {
        HeatEquations own = problem.equations;
        return errors.isReady() ? 0 : (own.rod.source().uses(1) ? 1e-6 : 2e-7) * own.steps * own.mesh.size();
    }

    @Override
    public OptionalDouble valueError() {
        return errors.get().stream().mapToDouble(Errors::ofBoth).findFirst();
    }

    @Override
    public OptionalDouble distanceFromPde(List<Product> sum) {
        return estimate(problem.at(conductivity, sum)).stream()
                .mapToDouble(Errors::ofSum)
                .findFirst();
    }

    private Optional<Errors> estimate(List<Product> sum) {
        try {
            return Optional.of(compare(finer.get(), sum));
        } catch (InputException e) {
            // A formula may be infinite at a point of a finer mesh. That must not cost the user the run.
            return Optional.empty();
        }
    }

    private Errors compare(Finer meshes, List<Product> sum) {
        HeatEquations own = problem.equations;
        int split = meshes.inTime.steps / own.steps;
        int first = own.rod.x().firstUnknown();
        Stepper ours = new Stepper(own, conductivity);
        Stepper inSpace = new Stepper(meshes.inSpace, conductivity);
        Stepper inTime = new Stepper(meshes.inTime, conductivity);
        double[] norms = new double[5];
        for (int step = 0; step < own.steps; step++) {
            double[] values = ours.next();
            double[] closer = inSpace.next();
            double[] later = inTime.advance(split);
            double[] approximation = problem.atStep(sum, step);
            double[][] rows = new double[norms.length][values.length];
            for (int i = 0; i < values.length; i++) {
                double ofSpacing = (values[i] - closer[2 * i + first]) * 4 / 3;
                double ofStep = (values[i] - later[i]) * split / (split - 1);
                double ofPde = values[i] - ofSpacing - ofStep;
                rows[0][i] = ofSpacing;
                rows[1][i] = ofStep;
                rows[2][i] = ofSpacing + ofStep;
                rows[3][i] = approximation[i] - ofPde;
                rows[4][i] = ofPde;
            }
            Arrays.setAll(norms, k -> Math.hypot(norms[k], Vectors.norm(rows[k])));
        }
        return new Errors(
                share(norms[0], norms[4]),
                share(norms[1], norms[4]),
                share(norms[2], norms[4]),
                share(norms[3], norms[4]));
    }

    /** An error as a share of a size. Nothing is the same as nothing. */
    static double share(double error, double size) {
        return error == 0 ? 0 : error / size;
    }

    @Override
    public Optional<String> mainCause() {
        return errors.get()
                .map(known -> known.ofStep > 2 * known.ofSpacing
                        ? "Most of that comes from the time step."
                        : known.ofSpacing > 2 * known.ofStep
                                ? "Most of that comes from the spacing of the nodes."
                                : "The time step and the spacing of the nodes both add to that.");
    }

    /** The meshes on which each of the two errors should be under 1%, and then under a quarter of that. */
    List<Remedy> finerMeshes() {
        Errors known = errors.get().orElse(new Errors(0, 0, 0, 0));
        // A peak that the mesh misses shows in neither error, so then both are refined.
        boolean unseen = Math.max(known.ofSpacing, known.ofStep) <= Accuracy.GOOD / 8;
        return Stream.of(1, 4, 16)
                .map(tighter -> {
                    double allowed = Accuracy.GOOD / 2 / tighter;
                    return refined(
                            unseen ? 2 * tighter : Math.sqrt(Math.min(1, known.ofSpacing) / allowed),
                            unseen ? 2 * tighter : Math.min(1, known.ofStep) / allowed);
                })
                .filter(remedy -> !remedy.change().isEmpty())
                .distinct()
                .toList();
    }

    /** The mesh with at least so many times the elements and the steps, by powers of two and within the limits. */
    private Remedy refined(double inSpace, double inTime) {
        int size = Math.min(Limits.PDE_SIZE, (problem.size() + 1) * powerOfTwo(inSpace) - 1);
        int steps = Math.min(Limits.SIDE, problem.equations.steps * powerOfTwo(inTime));
        Remedy ofSize = Remedy.of("a finer mesh, d = " + size, Settings.SIZE, size);
        Remedy ofSteps = Remedy.of(steps + " time steps", HeatFamily.STEPS, steps);
        if (size == problem.size()) {
            return steps == problem.equations.steps ? new Remedy("", Change.NONE) : ofSteps;
        }
        return steps == problem.equations.steps
                ? ofSize
                : new Remedy(
                        ofSize.what() + ", with " + ofSteps.what(),
                        ofSize.change().and(ofSteps.change()));
    }

    private static int powerOfTwo(double least) {
        int power = 1;
        while (power < least) {
            power *= 2;
        }
        return power;
    }
}
