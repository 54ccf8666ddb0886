package rankone.elements;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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

    /** Separates f, which may be infinite on the boundary. */
    public LowRank source(Formula f) {
        return multipliedOut("f", f, 1, sampler.mesh().unknownNodes())
                .orElseGet(() -> Sampler.separate(sampler.sampleSource(f::at)));
    }

    public LowRank field(Formula a, double strength) {
        return multipliedOut("the field", a, strength, sampler.mesh().nodes())
                .orElseGet(() -> sampler.separate("The field", (x, y) -> strength * a.at(x, y)));
    }

    private Optional<LowRank> multipliedOut(String name, Formula formula, double scale, double[] nodes) {
        Mesh mesh = sampler.mesh();
        if (!mesh.isFine()) {
            return Optional.empty();
        }
        boolean needed = mesh.size() > Limits.PDE_SIZE;
        try {
            // No Gauss point lies on a node, and this refuses a pole there.
            formula.separate(2, nodes);
            double[] points = mesh.points();
            List<SampledProduct> products = formula.separate(2, points);
            Limits.checkHeap(48.0 * products.size() * points.length, "Multiplying the formula out");
            LowRank separated = LowRank.ofProducts(
                    products.stream()
                            .map(product -> Vectors.scaled(scale * product.coefficient(), product.factors()[0]))
                            .toList(),
                    products.stream()
                            .map(product -> product.factors()[1].clone())
                            .toList());
            if (!agrees(separated, formula, scale, points)) {
                throw new InputException("Its products cancel each other, and lose too many digits.");
            }
            return Optional.of(separated);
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

    private static boolean agrees(LowRank separated, Formula formula, double scale, double[] points) {
        int[] probes = IntStream.range(0, PROBES)
                .map(p -> p * (points.length - 1) / (PROBES - 1))
                .toArray();
        Matrix direct = Matrix.of(PROBES, PROBES, (i, j) -> scale * formula.at(points[probes[i]], points[probes[j]]));
        Matrix sum = Matrix.of(
                PROBES,
                PROBES,
                (i, j) -> IntStream.range(0, separated.rank())
                        .mapToDouble(k -> separated.left().get(k)[probes[i]]
                                * separated.right().get(k)[probes[j]])
                        .sum());
        double top = separated.rank() == 0
                ? 0
                : Vectors.maxAbs(separated.left().get(0))
                        * Vectors.maxAbs(separated.right().get(0));
        return sum.plus(-1, direct).maxAbs() <= 1e-11 * Math.max(top, direct.maxAbs());
    }
}
