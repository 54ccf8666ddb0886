package rankone.greedy;

import rankone.problem.Norm;

/**
 * When a run ends.
 *
 * @param relative whether residuals are divided by the norm of F
 */
public record StopRule(Criterion criterion, double tolerance, Norm norm, boolean relative, int maxTerms) {
    /** What is compared with the tolerance ε. */
    public enum Criterion {
        /** ‖Fₙ‖ ≤ ε. */
        RESIDUAL,
        /** ‖rₙ⊗sₙ‖ < ε‖Uₙ₋₁‖, which section 4.1.3 warns of. */
        INCREMENT
    }

    /** A residual as it is compared with the tolerance. */
    double measure(double residual, double rhsNorm) {
        return relative && rhsNorm > 0 ? residual / rhsNorm : residual;
    }
}
