package rankone.figure;

import java.util.List;
import java.util.Optional;
import rankone.linalg.Matrix;
import rankone.plot.Domain;
import rankone.plot.Plot;
import rankone.plot.PlotBuilder;
import rankone.problem.Product;

/** How a family draws its functions, where that is not as the product of two of their factors. */
public interface CustomDrawing {
    /** Says what is drawn, in a sentence without its full stop. */
    String subject();

    Domain domain();

    /** The values of a sum of terms at equally spaced points inside the domain, with a row for each x. */
    Matrix of(List<Product> products);

    /** The values of the exact solution at the same points. Throws {@link Unavailable} if it is not known. */
    Matrix exact();

    /** Throws {@link Unavailable} if the exact solution will not be known, without computing it. */
    void requireExact();

    /** Draws a term's factors as curves, on a plot that has its title. */
    Plot factors(Product term, PlotBuilder plot);

    /** One factor as a curve. It is empty for a direction whose factors are no functions of one variable. */
    Optional<FactorCurve> curve(int direction, double[] factor);
}
