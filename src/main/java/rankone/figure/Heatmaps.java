package rankone.figure;

import java.util.List;
import rankone.Numbers;
import rankone.experiment.view.ViewSettings;
import rankone.linalg.Matrix;
import rankone.plot.Axis;
import rankone.plot.ColourScale;
import rankone.plot.Layer;
import rankone.plot.PlotBuilder;
import rankone.problem.Problem;
import rankone.problem.Product;

/** Plots of a matrix, of a field on the square, or of a slice through more dimensions. */
public final class Heatmaps {
    private static final double MOST_STRETCH = 4;

    private final FigureInput input;
    private final Problem problem;
    private final int[] directions;

    public Heatmaps(FigureInput input) {
        this.input = input;
        this.problem = input.problem();
        this.directions = problem.order() == 2 ? new int[] {0, 1} : input.view().slice(problem.order());
        List<Integer> wanted = input.view().get(ViewSettings.SLICE);
        if (problem.order() > 2 && !wanted.equals(List.of(directions[0] + 1, directions[1] + 1))) {
            throw new Unavailable(
                    "A slice needs two different directions from 1 to " + problem.order() + ", such as 1,2.");
        }
    }

    /** The product itself, or its slice. */
    public Product flatten(Product product) {
        double amplitude = product.amplitude();
        for (int k = 0; k < problem.order(); k++) {
            if (k != directions[0] && k != directions[1]) {
                amplitude *= interpolate(product.factors()[k], input.view().coordinate(k));
            }
        }
        return Product.of(amplitude, product.factors()[directions[0]], product.factors()[directions[1]]);
    }

    private static double interpolate(double[] nodal, double x) {
        double place = x * (nodal.length + 1);
        int left = (int) place;
        double before = left >= 1 && left <= nodal.length ? nodal[left - 1] : 0;
        double after = left < nodal.length ? nodal[left] : 0;
        return before + (place - left) * (after - before);
    }

    public Matrix sum(List<Product> products) {
        return Product.sum(products.stream().map(this::flatten).toList(), problem.size(0), problem.size(1));
    }

    public Layer.Heatmap layer(String name, Matrix values, ColourScale colours) {
        return new Layer.Heatmap(name, values, input.notation().isField(), colours);
    }

    /** The name of one of the two directions shown. */
    String variable(int which) {
        return problem.order() == 2 ? "xy".substring(which, which + 1) : "x" + Numbers.subscript(directions[which] + 1);
    }

    /** Sets up the axes, with the heatmap in this share of each, and adds it. */
    public PlotBuilder draw(PlotBuilder plot, Layer.Heatmap map, double share) {
        if (problem.order() > 2) {
            plot.note("A slice through " + problem.order() + " dimensions.");
        }
        if (map.field()) {
            return plot.x(Axis.of(variable(0), Axis.Scale.LINEAR, 0, 1 / share).ticksWithin(0, 1))
                    .y(Axis.of(variable(1), Axis.Scale.LINEAR, 0, 1 / share).ticksWithin(0, 1))
                    .aspect(1)
                    .add(map);
        }
        return matrix(plot, map, "row i", "column j", share);
    }

    public static PlotBuilder matrix(PlotBuilder plot, Layer.Heatmap map, String down, String across, double share) {
        int rows = map.values().rows();
        int columns = map.values().columns();
        // Cells are square, unless that would leave a sliver.
        double aspect = Math.max(1 / MOST_STRETCH, Math.min(MOST_STRETCH, (double) columns / rows));
        return plot.x(Axis.of(across, Axis.Scale.INDEX, 0.5, 0.5 + columns / share)
                        .ticksWithin(1, columns))
                .y(Axis.of(down, Axis.Scale.INDEX, rows + 0.5, rows + 0.5 - rows / share)
                        .ticksWithin(1, rows))
                .aspect(aspect)
                .add(map);
    }
}
