package rankone.greedy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import rankone.Limits;
import rankone.greedy.refit.Refit;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Residual;

/**
 * The update that adds the new term, and then solves for the factors of all terms again. It is ours, and not the
 * paper's.
 */
final class RefitUpdate implements Update {
    /** A pass whose change is under this share of the new term ends the passes. */
    private static final double NEGLIGIBLE = 1e-3;

    private final Problem problem;
    private final Refit refit;
    private final int passes;
    private List<Product> sum = List.of();
    private double bytesKept;

    RefitUpdate(Problem problem, int passes) {
        this.problem = problem;
        this.passes = passes;
        refit = Refit.of(problem);
    }

    @Override
    public Supplier<List<Product>> apply(Product term, Residual residual) {
        List<Product> extended = Stream.concat(sum.stream(), Stream.of(term)).toList();
        // Every Uₙ has factors of its own, and all are kept for the timeline.
        bytesKept += 8.0
                * extended.size()
                * Arrays.stream(term.factors())
                        .mapToInt(factor -> factor.length + 2)
                        .sum();
        Limits.checkHeap(2 * bytesKept, "Refitting " + extended.size() + " terms");
        List<Product> refitted = refit.improve(extended, passes, NEGLIGIBLE * problem.norm(term));
        sum = refitted;
        residual.replace(refitted);
        return () -> refitted;
    }
}
