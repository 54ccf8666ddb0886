package rankone.elements;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import rankone.InputException;
import rankone.Limits;
import rankone.formula.Formula;
import rankone.formula.SampledProduct;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.LowRank;

/**
 * Writes a formula in x and y as a sum of products on the quadrature points. On a fine mesh it is multiplied out, which
 * costs d. Sampling it costs 9d², and is left for coarse meshes and for formulas that do not multiply out.
 */
public record Separator(Sampler sampler) {
    private static final int PROBES = 50;

    /** Separates f, which may be infinite on a fixed side. */
    public LowRank source(Formula f) {
        return multipliedOut("f", f, 1, Mesh::unknownNodes)
                .orElseGet(() -> Sampler.separate(sampler.sampleSource(f::at)));
    }

    public LowRank field(Formula a, double strength) {
        return multipliedOut("the field", a, strength, Mesh::nodes)
                .orElseGet(() -> sampler.separate("The field", (x, y) -> strength * a.at(x, y)));
    }

    private Optional<LowRank> multipliedOut(
            String name, Formula formula, double scale, Function<Mesh, double[]> nodes) {
        Grid grid = sampler.grid();
        if (!grid.isFine()) {
            return Optional.empty();
        }
        boolean needed = grid.size() > Limits.PDE_SIZE;
        try {
            // No Gauss point lies on a node, and this refuses a pole there.
            formula.separate(nodes.apply(grid.x()), nodes.apply(grid.y()));
            return Optional.of(
                    multiplyOut(formula, scale, grid.x().points(), grid.y().points()));
        } catch (InputException e) {
            if (!needed) {
                return Optional.empty();
            }
            throw new InputException(
                    "Above d = " + Limits.PDE_SIZE + " there is no grid, so " + name
                            + " is multiplied out into products. " + e.reason(),
                    e);
        }
    }

    /** Multiplies a multiple of a formula out, at these values of its two variables. It is refused if that cannot be done. */
    public static LowRank multiplyOut(Formula formula, double scale, double[] first, double[] second) {
        List<SampledProduct> products = formula.separate(first, second);
        Limits.checkHeap(24.0 * products.size() * (first.length + second.length), "Multiplying the formula out");
        LowRank separated = LowRank.ofProducts(
                products.stream()
                        .map(product -> Vectors.scaled(scale * product.coefficient(), product.factors()[0]))
                        .toList(),
                products.stream().map(product -> product.factors()[1].clone()).toList());
        double[] xs = Sampler.spread(first, PROBES);
        double[] ys = Sampler.spread(second, PROBES);
        if (!agrees(separated, Matrix.of(xs.length, ys.length, (i, j) -> scale * formula.at(xs[i], ys[j])))) {
            throw new InputException("Its products cancel each other, and lose too many digits.");
        }
        return separated;
    }

    /** Whether the products give the formula's own values at the probes. */
    private static boolean agrees(LowRank separated, Matrix direct) {
        Matrix sum = Matrix.zeros(direct.rows(), direct.columns());
        for (int k = 0; k < separated.rank(); k++) {
            sum.addOuter(
                    1,
                    Sampler.spread(separated.left().get(k), PROBES),
                    Sampler.spread(separated.right().get(k), PROBES));
        }
        double top = separated.rank() == 0
                ? 0
                : Vectors.maxAbs(separated.left().get(0))
                        * Vectors.maxAbs(separated.right().get(0));
        return sum.plus(-1, direct).maxAbs() <= 1e-11 * Math.max(top, direct.maxAbs());
    }
}
