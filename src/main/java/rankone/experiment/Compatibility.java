package rankone.experiment;

import java.util.List;
import java.util.Optional;
import rankone.Limits;
import rankone.greedy.StepKind;
import rankone.greedy.UpdateKind;
import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.problem.plane.PlaneProblem;

/** Says which steps, updates and norms can be used on a problem, and why the others cannot. */
public final class Compatibility {
    private Compatibility() {}

    /** Why this step, update or norm cannot be used on the problem; empty if it can. */
    public static Optional<String> objection(Object choice, Problem problem) {
        if (choice instanceof StepKind step && step != StepKind.FIXED_POINT) {
            String name = "The " + Codec.word(step) + " step";
            return switch (step) {
                case ACCELERATED -> needsEnergy(name, problem);
                case CERTIFIED -> needsEigenbases(name, problem);
                default ->
                    needsTwoDimensions(name, problem)
                            .or(() -> unless(
                                    problem.isFormed(),
                                    name + " squares the condition number, which is too large above d = "
                                            + Limits.PDE_SIZE + "."));
            };
        }
        if (choice == UpdateKind.REFIT) {
            return unless(
                    problem.hasEnergy(),
                    "The refit lowers the energy, and this problem has no energy, because its operator is not symmetric positive definite.");
        }
        if (choice instanceof UpdateKind update) {
            return update == UpdateKind.SUBSPACE
                    ? needsTwoDimensions("The subspace update", problem)
                    : Optional.empty();
        }
        if (choice instanceof Norm norm) {
            return unless(
                    problem.measures(norm),
                    norm == Norm.DUAL
                            ? "The dual norm is that of the energy, and a non-symmetric matrix problem has none."
                            : problem.measures(Norm.FROBENIUS)
                                    ? "The spectral norm is for two dimensions only."
                                    : "In three or more dimensions the only norm is dual.");
        }
        return Optional.empty();
    }

    /** Why something that works in the operator's eigenbases is not available; {@code name} starts the sentence. */
    public static Optional<String> needsEigenbases(String name, Problem problem) {
        return needsEnergy(name, problem)
                .or(() -> unless(
                        problem.isFormed(),
                        name + " needs the whole grid, which is not stored above d = " + Limits.PDE_SIZE + "."))
                .or(
                        () -> unless(
                                problem.hasEigenbases(),
                                name
                                        + " needs the eigenvectors of each direction, so the potential must be a sum V₁(x) + V₂(y)."));
    }

    private static Optional<String> needsEnergy(String name, Problem problem) {
        return needsTwoDimensions(name, problem)
                .or(() -> unless(
                        problem.hasEnergy(),
                        name + " needs an energy, and this operator is not symmetric positive definite."));
    }

    private static Optional<String> needsTwoDimensions(String name, Problem problem) {
        return unless(PlaneProblem.of(problem).isPresent(), name + " is for two dimensions only.");
    }

    private static Optional<String> unless(boolean holds, String reason) {
        return holds ? Optional.empty() : Optional.of(reason);
    }

    static void check(Experiment experiment, Problem problem) {
        for (Setting<?> setting : List.of(Settings.ALGORITHM, Settings.STEP, Settings.NORM)) {
            objection(experiment.get(setting), problem).ifPresent(reason -> {
                throw setting.refusal(reason);
            });
        }
    }
}
