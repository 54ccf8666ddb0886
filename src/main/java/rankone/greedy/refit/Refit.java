package rankone.greedy.refit;

import java.util.List;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.separated.SeparatedProblem;

/**
 * Lowers the energy of a sum of products by solving for all its factors again, one direction after the other. It serves
 * one run, on one thread.
 */
public interface Refit {
    /**
     * Returns the sum after these many passes over the directions. Its energy is no higher than that of the given one.
     *
     * @param negligible a pass that lowers the energy by less than half the square of this is the last
     */
    List<Product> improve(List<Product> sum, int passes, double negligible);

    /** The refit of a problem, which must have an energy. */
    static Refit of(Problem problem) {
        return problem instanceof SeparatedProblem separated
                ? new SeparatedRefit(separated)
                : new PlaneRefit(PlaneProblem.required(problem));
    }
}
