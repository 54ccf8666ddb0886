package rankone.problem.separated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import rankone.InputException;
import rankone.Lazy;
import rankone.family.pde.Mesh;
import rankone.linalg.Metric;
import rankone.linalg.Tridiagonal;
import rankone.linalg.Vectors;
import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Residual;
import rankone.problem.Symmetry;

/** a·∇g − Δg = f on (0,1)ᴺ with constant a and separated f (remarks 1 and 2). Nothing of size dᴺ is formed. */
public final class SeparatedProblem implements Problem {
    /** Norms found by expanding a square lose half the digits; this is the share of ‖f‖ that they resolve. */
    public static final double FLOOR = 1e-7;

    private final Metric metric;
    private final Tridiagonal convection;
    private final List<Tridiagonal> operators = new ArrayList<>();
    private final double[] wind;
    private final List<Product> loads = new ArrayList<>();
    private final Lazy<DualProducts> dual;

    /** Takes f as products of functions on the mesh's quadrature points; equal functions should share their array. */
    public SeparatedProblem(Mesh mesh, double[] wind, List<Product> f) {
        this.wind = wind.clone();
        metric = Metric.of(mesh.mass(mesh.ones()));
        convection = mesh.convection(mesh.ones());
        Tridiagonal stiffness = mesh.stiffness(mesh.ones());
        Arrays.stream(wind).forEach(a -> operators.add(stiffness.plus(a, convection)));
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
        dual = new Lazy<>(() -> new DualProducts(mesh.sines(), loads, wind.length));
    }

    /** The load of a function, scaled to the size that a function of L² norm one gives. */
    private static Product unitLoad(Mesh mesh, double[] values) {
        double[] load = mesh.load(values);
        double length = Vectors.norm(load) / Math.sqrt(mesh.spacing());
        return new Product(length, new double[][] {length == 0 ? load : Vectors.scaled(1 / length, load)});
    }

    List<Product> loads() {
        return loads;
    }

    /** The stiffness and advection of one direction. */
    Tridiagonal operator(int direction) {
        return operators.get(direction);
    }

    /** The advection of one direction applied to a factor. */
    double[] advect(int direction, double[] factor) {
        return Vectors.scaled(wind[direction], convection.times(factor));
    }

    DualProducts dual() {
        return dual.get();
    }

    /** ‖f‖ in H⁻¹, which for a symmetric problem is the energy norm of g. */
    public double rhsNorm() {
        return dual().unit() * Math.sqrt(dual().rhsSquared());
    }

    @Override
    public int order() {
        return wind.length;
    }

    @Override
    public Metric metric(int direction) {
        return metric;
    }

    @Override
    public Symmetry symmetry() {
        return Vectors.maxAbs(wind) == 0 ? Symmetry.SYMMETRIC : Symmetry.DEFINITE_PART;
    }

    @Override
    public double couple(Product test, Product trial) {
        // The product rule, one direction at a time: no division, so a zero overlap is harmless.
        double masses = 1;
        double sum = 0;
        for (int k = 0; k < wind.length; k++) {
            double mass = metric.inner(test.factors()[k], trial.factors()[k]);
            sum = sum * mass + masses * operators.get(k).form(test.factors()[k], trial.factors()[k]);
            masses *= mass;
        }
        return sum;
    }

    @Override
    public double load(Product test) {
        double sum = 0;
        for (Product load : loads) {
            double product = 1;
            for (int k = 0; k < wind.length; k++) {
                product *= Vectors.dot(load.factors()[k], test.factors()[k]);
            }
            sum += load.amplitude() * product;
        }
        return sum;
    }

    @Override
    public Residual residual(Norm norm) {
        return new SeparatedResidual(this);
    }
}
