package rankone.family.pde;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Lazy;
import rankone.Limits;
import rankone.elements.Mesh;
import rankone.linalg.Metric;
import rankone.linalg.Tridiagonal;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.LowRank;
import rankone.problem.Product;
import rankone.problem.Symmetry;
import rankone.problem.plane.Eigenbases;
import rankone.problem.plane.Eigenbasis;
import rankone.problem.plane.Factored;
import rankone.problem.plane.PlaneOperator;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.plane.Weight;
import rankone.problem.separated.KroneckerSum;
import rankone.problem.separated.SeparatedProblem;

/** Builds a·∇g − Δg = f on the unit cube from coefficients that are separated on the quadrature points. */
final class ElementProblems {
    /** The diagonal entry of the unweighted operator, on any mesh of the square. */
    private static final double LAPLACIAN_DIAGONAL = 8.0 / 3;

    private ElementProblems() {}

    /**
     * Builds the plain form of the problem, with the field a = (ax, ay).
     *
     * @param divergence an upper bound of div a
     */
    static PlaneProblem plain(Mesh mesh, LowRank f, LowRank ax, LowRank ay, double divergence) {
        List<PlaneOperator.ExtraTerm> advection = new ArrayList<>();
        for (int k = 0; k < ax.rank(); k++) {
            advection.add(new PlaneOperator.ExtraTerm(
                    mesh.convection(ax.left().get(k)), mesh.mass(ax.right().get(k))));
        }
        for (int k = 0; k < ay.rank(); k++) {
            advection.add(new PlaneOperator.ExtraTerm(
                    mesh.mass(ay.left().get(k)), mesh.convection(ay.right().get(k))));
        }
        Tridiagonal stiffness = mesh.stiffness(mesh.ones());
        Tridiagonal mass = mesh.mass(mesh.ones());
        PlaneOperator operator = PlaneOperator.banded(stiffness, mass, stiffness, mass, advection);
        Lazy<Eigenbases> laplacian = laplacian(mesh);
        if (advection.isEmpty()) {
            return problem(mesh, operator, f, Symmetry.POSITIVE_DEFINITE, laplacian, laplacian, Optional.empty());
        }
        // The symmetric part is −Δ − ½ div a, and the least eigenvalue of −Δ is 2π².
        Symmetry symmetry = divergence < 4 * Math.PI * Math.PI ? Symmetry.DEFINITE_PART : Symmetry.INDEFINITE;
        return problem(mesh, operator, f, symmetry, null, laplacian, Optional.empty());
    }

    /** Builds the weighted form of section 4.3.2, −div(w ∇g) = w f with w = exp(−V), which is symmetric. */
    static PlaneProblem weighted(Mesh mesh, LowRank weightedF, LowRank weight) {
        List<PlaneOperator.ExtraTerm> rest = new ArrayList<>();
        for (int k = 1; k < weight.rank(); k++) {
            double[] x = weight.left().get(k);
            double[] y = weight.right().get(k);
            rest.add(new PlaneOperator.ExtraTerm(mesh.stiffness(x), mesh.mass(y)));
            rest.add(new PlaneOperator.ExtraTerm(mesh.mass(x), mesh.stiffness(y)));
        }
        Tridiagonal dx = mesh.stiffness(weight.left().get(0));
        Tridiagonal mx = mesh.mass(weight.left().get(0));
        Tridiagonal dy = mesh.stiffness(weight.right().get(0));
        Tridiagonal my = mesh.mass(weight.right().get(0));
        Lazy<Eigenbases> own = new Lazy<>(() -> new Eigenbases(Eigenbasis.of(dx, mx), Eigenbasis.of(dy, my)));
        PlaneOperator operator = PlaneOperator.banded(dx, mx, dy, my, rest);
        return problem(
                mesh,
                operator,
                weightedF,
                Symmetry.POSITIVE_DEFINITE,
                weight.rank() == 1 ? own : null,
                laplacian(mesh),
                Optional.of(new Weight(operator.diagonal().scaled(1 / LAPLACIAN_DIAGONAL))));
    }

    /**
     * Builds the problem in N dimensions with a constant field. f is given as products on the quadrature points, in
     * which equal functions share an array.
     */
    static SeparatedProblem separated(Mesh mesh, double[] wind, List<Product> f) {
        Tridiagonal stiffness = mesh.stiffness(mesh.ones());
        Tridiagonal convection = mesh.convection(mesh.ones());
        KroneckerSum operator = new KroneckerSum(
                Collections.nCopies(wind.length, Metric.of(mesh.mass(mesh.ones()))),
                IntStream.range(0, wind.length)
                        .mapToObj(k -> new KroneckerSum.Summand(1, Map.of(k, stiffness.plus(wind[k], convection))))
                        .toList());
        List<Product> loads = new ArrayList<>();
        IdentityHashMap<double[], Product> normalised = new IdentityHashMap<>();
        for (Product product : f) {
            double amplitude = product.amplitude();
            double[][] factors = new double[wind.length][];
            for (int k = 0; k < factors.length; k++) {
                Product load = normalised.computeIfAbsent(product.factors()[k], values -> unitLoad(mesh, values));
                amplitude *= load.amplitude();
                factors[k] = load.r();
            }
            if (!Double.isFinite(amplitude)) {
                throw new InputException("f is too large to represent in " + wind.length + " dimensions.");
            }
            if (amplitude != 0) {
                loads.add(new Product(amplitude, factors));
            }
        }
        return new SeparatedProblem(
                operator,
                loads,
                Vectors.maxAbs(wind) == 0 ? Symmetry.POSITIVE_DEFINITE : Symmetry.DEFINITE_PART,
                new Lazy<>(() -> new DualProducts(mesh, wind, loads)));
    }

    /** The load of a function, scaled to the size that a function of L² norm one gives. */
    private static Product unitLoad(Mesh mesh, double[] values) {
        double[] load = mesh.load(values);
        double length = Vectors.norm(load) / Math.sqrt(mesh.spacing());
        return new Product(length, new double[][] {length == 0 ? load : Vectors.scaled(1 / length, load)});
    }

    private static Lazy<Eigenbases> laplacian(Mesh mesh) {
        return new Lazy<>(() -> {
            Eigenbasis sines = mesh.sines();
            return new Eigenbases(sines, sines);
        });
    }

    private static PlaneProblem problem(
            Mesh mesh,
            PlaneOperator operator,
            LowRank f,
            Symmetry symmetry,
            @Nullable Lazy<Eigenbases> own,
            Lazy<Eigenbases> laplacian,
            Optional<Weight> weight) {
        LowRank load = new LowRank(
                f.left().stream().map(mesh::load).toList(),
                f.right().stream().map(mesh::load).toList(),
                f.error());
        Metric metric = Metric.of(mesh.mass(mesh.ones()));
        // With more products than this the factors are nearly as many numbers as the grid.
        boolean cheaper = mesh.isFine() && (8 * f.rank() <= mesh.size() || mesh.size() > Limits.PDE_SIZE);
        // Under so steep a weight, a residual in factors goes on giving terms that are round-off, and they ruin the
        // values.
        boolean tooSteep = weight.isPresent() && weight.get().range() > 1e20;
        return new PlaneProblem(
                operator,
                new Lazy<>(() -> load.dense(mesh.size(), mesh.size())),
                List.of(metric, metric),
                symmetry,
                own,
                laplacian,
                cheaper && !tooSteep
                        ? Factored.of(load, mesh.stiffness(mesh.ones()), metric.mass(), laplacian.equals(own))
                        : null,
                weight);
    }
}
