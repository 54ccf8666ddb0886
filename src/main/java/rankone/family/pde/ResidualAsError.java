package rankone.family.pde;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rankone.analysis.Analysis;
import rankone.analysis.ExactSolution;
import rankone.greedy.Run;
import rankone.problem.separated.SeparatedProblem;

/**
 * In N ≥ 3 dimensions without advection, the H⁻¹ residual is the true error in the energy norm. Section 4.1.3 takes that
 * error to be out of reach.
 */
record ResidualAsError(SeparatedProblem problem) implements ExactSolution {
    @Override
    public Optional<String> whyUnknown() {
        return problem.hasEnergy()
                ? Optional.empty()
                : Optional.of("With advection in three or more dimensions the exact solution is not known.");
    }

    @Override
    public Function<Run, @Nullable Analysis> analyser() {
        return run -> Analysis.ofResiduals(run, problem.rhsNorm());
    }
}
