package rankone.family.pde;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rankone.Lazy;
import rankone.analysis.Analysis;
import rankone.analysis.ExactSolution;
import rankone.greedy.Run;
import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.problem.Residual;

/**
 * Gives the true error of a Poisson problem without its solution G. Without advection the H⁻¹ residual is the true
 * error in the energy norm, and its square is ‖g‖² + 2E(uₙ). So the error needs no G. Section 4.1.3 takes it to be out
 * of reach.
 */
record ResidualAsError(Problem problem) implements ExactSolution {
    @Override
    public Optional<String> whyUnknown() {
        return problem.hasEnergy()
                ? Optional.empty()
                : Optional.of("With advection in three or more dimensions the exact solution is not known.");
    }

    @Override
    public Function<Run, @Nullable Analysis> analyser() {
        Lazy<Residual> dual = new Lazy<>(() -> problem.residual(Norm.DUAL));
        List<Double> errors = new ArrayList<>();
        return run -> {
            for (int n = errors.size(); n <= run.length(); n++) {
                if (run.rule().norm() != Norm.DUAL && n > 0) {
                    run.advance(dual.get(), n);
                }
                errors.add(
                        run.rule().norm() == Norm.DUAL
                                ? run.absoluteResidual(n)
                                : dual.get().norm());
            }
            return Analysis.ofErrors(run, errors);
        };
    }
}
