package rankone.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import rankone.greedy.Run;
import rankone.greedy.Term;
import rankone.greedy.certified.Certificate;
import rankone.problem.Norm;
import rankone.problem.Product;
import rankone.problem.plane.DenseResidual;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.plane.PlaneResidual;

/**
 * How good one step was: whether it ended in a minimum, and how much of the best gain it reached.
 *
 * @param rho the second-order test: below 1 a local minimum, above 1 a saddle
 * @param certificate the bracket on the best step that there was to take
 * @param optimality the term's gain over the upper bound of the best gain
 */
public record Diagnosis(double rho, Certificate certificate, double optimality) {
    /** The upper bound of the best gain. */
    public double bestGain() {
        return certificate.bound() * certificate.bound();
    }

    /** Diagnoses every term of a run on a symmetric Kronecker sum, and reports the list as it grows. */
    public static List<Diagnosis> of(Run run, Consumer<List<Diagnosis>> progress) {
        PlaneProblem problem = PlaneProblem.required(run.problem());
        PlaneResidual residual = new DenseResidual(problem, Norm.FROBENIUS);
        List<Diagnosis> diagnoses = new ArrayList<>();
        for (Term term : run.terms()) {
            Certificate certificate = Objects.requireNonNullElseGet(term.certificate(), () -> Certificate.of(residual));
            // The gain is twice the fall in energy. It is ‖r⊗s‖² for every step but the minimal-residual one.
            Product product = term.product();
            double work = residual.work(product) / product.amplitude() / problem.couple(product, product);
            double share = term.norm() / certificate.bound();
            diagnoses.add(
                    new Diagnosis(SecondOrder.of(residual, product), certificate, share * share * (2 * work - 1)));
            progress.accept(Collections.unmodifiableList(diagnoses));
            run.advance(residual, term.n());
        }
        return List.copyOf(diagnoses);
    }
}
