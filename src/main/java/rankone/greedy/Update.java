package rankone.greedy;

import java.util.List;
import java.util.function.Supplier;
import rankone.problem.Product;
import rankone.problem.Residual;

/** Takes the terms of one run into Uₙ, one after the other. */
interface Update {
    /** Changes the residual, and returns what rebuilds this Uₙ later, on any thread. */
    Supplier<List<Product>> apply(Product term, Residual residual);
}
