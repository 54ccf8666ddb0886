package rankone.family.pde;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Lazy;
import rankone.Limits;
import rankone.elements.Grid;
import rankone.elements.Mesh;
import rankone.linalg.Matrix;
import rankone.linalg.Metric;
import rankone.linalg.Tridiagonal;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.LowRank;
import rankone.problem.Coordinate;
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

/** Builds a·∇g − Δg = f on a rectangle or on the unit cube, from coefficients that are separated on the quadrature points. */
final class ElementProblems {
    private ElementProblems() {}

    /**
     * Builds the plain form of the problem, with the field a = (ax, ay).
     *
     * @param fluxes the loads of the sides that have a flux
     * @param definite whether the symmetric part of the operator is known to be positive definite
     */
    static PlaneProblem plain(
            Boundary boundary, LowRank f, List<Product> fluxes, LowRank ax, LowRank ay, boolean definite) {
        Grid grid = boundary.grid();
        PlaneOperator operator = withField(grid, ax, ay);
        LowRank load = load(grid, f, fluxes, boundary.loadsOfValues(() -> withField(grid.withFreeEnds(), ax, ay)));
        Lazy<Eigenbases> laplacian = laplacian(grid);
        return ax.rank() + ay.rank() == 0
                ? problem(boundary, operator, load, Symmetry.POSITIVE_DEFINITE, laplacian, laplacian, Optional.empty())
                : problem(
                        boundary,
                        operator,
                        load,
                        definite ? Symmetry.DEFINITE_PART : Symmetry.INDEFINITE,
                        null,
                        laplacian,
                        Optional.empty());
    }

    private static PlaneOperator withField(Grid grid, LowRank ax, LowRank ay) {
        Mesh x = grid.x();
        Mesh y = grid.y();
        List<PlaneOperator.ExtraTerm> advection = new ArrayList<>();
        for (int k = 0; k < ax.rank(); k++) {
            advection.add(new PlaneOperator.ExtraTerm(
                    x.convection(ax.left().get(k)), y.mass(ax.right().get(k))));
        }
        for (int k = 0; k < ay.rank(); k++) {
            advection.add(new PlaneOperator.ExtraTerm(
                    x.mass(ay.left().get(k)), y.convection(ay.right().get(k))));
        }
        Tridiagonal stiffness = x.stiffness(x.ones());
        Tridiagonal mass = x.mass(x.ones());
        return isSquare(grid)
                ? PlaneOperator.banded(stiffness, mass, stiffness, mass, advection)
                : PlaneOperator.banded(stiffness, mass, y.stiffness(y.ones()), y.mass(y.ones()), advection);
    }

    /** Whether both directions have the same matrices. On the finest meshes, sharing them saves much memory. */
    private static boolean isSquare(Grid grid) {
        Coordinate x = grid.x().coordinate();
        Coordinate y = grid.y().coordinate();
        return x.length() == y.length() && x.low() == y.low() && x.high() == y.high();
    }

    /** Builds the weighted form of section 4.3.2, −div(w ∇g) = w f with w = exp(−V), which is symmetric. */
    static PlaneProblem weighted(Boundary boundary, LowRank weightedF, List<Product> weightedFluxes, LowRank weight) {
        Grid grid = boundary.grid();
        PlaneOperator operator = withWeight(grid, weight);
        Lazy<Eigenbases> own = new Lazy<>(() -> new Eigenbases(
                eigenbasis(grid.x(), weight.left().get(0)),
                eigenbasis(grid.y(), weight.right().get(0))));
        Matrix unweighted = withField(grid, LowRank.ZERO, LowRank.ZERO).diagonal();
        return problem(
                boundary,
                operator,
                load(
                        grid,
                        weightedF,
                        weightedFluxes,
                        boundary.loadsOfValues(() -> withWeight(grid.withFreeEnds(), weight))),
                Symmetry.POSITIVE_DEFINITE,
                weight.rank() == 1 ? own : null,
                laplacian(grid),
                Optional.of(new Weight(operator.diagonal().dividedBy(unweighted))));
    }

    private static Eigenbasis eigenbasis(Mesh mesh, double[] weight) {
        return Eigenbasis.of(mesh.stiffness(weight), mesh.mass(weight));
    }

    private static PlaneOperator withWeight(Grid grid, LowRank weight) {
        List<PlaneOperator.ExtraTerm> terms = new ArrayList<>();
        for (int k = 0; k < weight.rank(); k++) {
            double[] x = weight.left().get(k);
            double[] y = weight.right().get(k);
            terms.add(
                    new PlaneOperator.ExtraTerm(grid.x().stiffness(x), grid.y().mass(y)));
            terms.add(new PlaneOperator.ExtraTerm(grid.x().mass(x), grid.y().stiffness(y)));
        }
        return PlaneOperator.banded(
                terms.get(0).x(),
                terms.get(1).x(),
                terms.get(1).y(),
                terms.get(0).y(),
                terms.subList(2, terms.size()));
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

    private static Lazy<Eigenbases> laplacian(Grid grid) {
        return new Lazy<>(() -> {
            Eigenbasis sines = grid.x().sines();
            return new Eigenbases(sines, isSquare(grid) ? sines : grid.y().sines());
        });
    }

    /** The load of f, followed by those of the sides. */
    private static LowRank load(Grid grid, LowRank f, List<Product> fluxes, List<Product> values) {
        List<Product> sides = Stream.concat(fluxes.stream(), values.stream()).toList();
        return new LowRank(
                Stream.concat(
                                f.left().stream().map(grid.x()::load),
                                sides.stream().map(side -> Vectors.scaled(side.amplitude(), side.r())))
                        .toList(),
                Stream.concat(
                                f.right().stream().map(grid.y()::load),
                                sides.stream().map(Product::s))
                        .toList(),
                f.error());
    }

    private static PlaneProblem problem(
            Boundary boundary,
            PlaneOperator operator,
            LowRank load,
            Symmetry symmetry,
            @Nullable Lazy<Eigenbases> own,
            Lazy<Eigenbases> laplacian,
            Optional<Weight> weight) {
        Mesh mesh = boundary.grid().x();
        Mesh up = boundary.grid().y();
        Metric metric = Metric.of(mesh.mass(mesh.ones()));
        // With more products than this the factors are nearly as many numbers as the grid. Their inverse is the unit
        // square's.
        boolean cheaper = boundary.isPlain()
                && mesh.isFine()
                && (8 * load.rank() <= mesh.size() || mesh.size() > Limits.PDE_SIZE);
        // Under so steep a weight, a residual in factors goes on giving terms that are round-off, and they ruin the
        // values.
        boolean tooSteep = weight.isPresent() && weight.get().range() > 1e20;
        return new PlaneProblem(
                operator,
                new Lazy<>(() -> load.dense(mesh.unknowns(), up.unknowns())),
                List.of(metric, isSquare(boundary.grid()) ? metric : Metric.of(up.mass(up.ones()))),
                symmetry,
                own,
                laplacian,
                cheaper && !tooSteep
                        ? Factored.of(load, mesh.stiffness(mesh.ones()), metric.mass(), laplacian.equals(own))
                        : null,
                weight);
    }
}
