package rankone.family.heat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import rankone.Lazy;
import rankone.Limits;
import rankone.analysis.DirectSolution;
import rankone.analysis.ExactSolution;
import rankone.elements.Mesh;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Experiment;
import rankone.experiment.Remedy;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.greedy.Run;
import rankone.linalg.Matrix;
import rankone.linalg.Metric;
import rankone.linalg.Tridiagonal;
import rankone.linalg.Vectors;
import rankone.problem.Coordinate;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Symmetry;
import rankone.problem.plane.Eigenbases;
import rankone.problem.plane.Eigenbasis;
import rankone.problem.plane.PlaneOperator;
import rankone.problem.plane.PlaneProblem;

/** The heat equation for one conductivity. G is a matrix, with a row for each unknown node and a column for each step. */
class HeatProblem extends BuiltProblem {
    /** The most nodes, and the most steps, of a picture that is not G itself. */
    static final int MOST_DRAWN = 255;

    final HeatEquations equations;
    private final Lazy<HeatMeshCheck.Finer> finer;

    HeatProblem(HeatEquations equations, Problem problem, ExactSolution exact) {
        super(problem, exact, equations.missedPeaks(), Map.of(Settings.RHS, sourceAtNodes(equations)), false);
        this.equations = equations;
        finer = new Lazy<>(() -> HeatMeshCheck.Finer.of(equations));
    }

    static HeatProblem of(HeatEquations equations, double conductivity) {
        Mesh mesh = equations.mesh;
        HeatFamily.STEPS.checkHeap(8.0 * 10 * mesh.unknowns() * equations.steps, "A mesh of this d with so many steps");
        Tridiagonal inTime = Tridiagonal.of(equations.steps, (i, j) -> i == j ? equations.dt : 0);
        PlaneOperator operator = PlaneOperator.banded(
                mesh.stiffness(Vectors.scaled(conductivity, mesh.ones())),
                equations.mass,
                equations.change,
                inTime,
                List.of());
        Matrix load = byColumns(equations.steps, step -> equations.load(step, conductivity, equations.source(step)));
        PlaneProblem problem = new PlaneProblem(
                operator,
                load,
                List.of(Metric.of(equations.mass), Metric.of(inTime)),
                Symmetry.DEFINITE_PART,
                null,
                new Lazy<>(() -> dualBases(equations, conductivity)));
        UnaryOperator<Matrix> stepping = any -> {
            Stepper stepper = new Stepper(equations, conductivity);
            return byColumns(equations.steps, step -> stepper.nextFor(any.column(step)));
        };
        return new HeatProblem(equations, problem, new DirectSolution(problem, stepping, 0, false));
    }

    /** The matrix of these columns, which are asked for in order. */
    static Matrix byColumns(int count, IntFunction<double[]> column) {
        double[][] columns = new double[count][];
        for (int k = 0; k < count; k++) {
            columns[k] = column.apply(k);
        }
        return Matrix.ofRows(columns).transposed();
    }

    /**
     * The bases of the norm that is dual to (kK + M/T)⊗Δt I, for the duration T. That is H⁻¹ in space and L² in time. The
     * mass keeps it a norm when both ends are insulated.
     */
    private static Eigenbases dualBases(HeatEquations equations, double conductivity) {
        Eigenbasis sines = equations.mesh.sines();
        double[] ofMass = new double[equations.steps];
        Arrays.fill(ofMass, 1.0 / equations.steps);
        return new Eigenbases(
                new Eigenbasis(
                        Vectors.scaled(conductivity * equations.dt, sines.values()), sines.vectors(), sines.mass()),
                new Eigenbasis(ofMass, null, Tridiagonal.identity(equations.steps)));
    }

    private static Matrix sourceAtNodes(HeatEquations equations) {
        Rod rod = equations.rod;
        double[] places = rod.x().unknownNodes(Math.min(MOST_DRAWN, equations.mesh.unknowns()));
        double[] times = rod.t().unknownNodes(Math.min(MOST_DRAWN, equations.steps));
        return Matrix.of(places.length, times.length, (i, j) -> rod.source().at(places[i], times[j]));
    }

    /** The conductivity that is shown. */
    double conductivity(Experiment experiment) {
        return experiment.get(HeatFamily.CONDUCTIVITY);
    }

    /** A sum of the run's terms at one conductivity, as products in x and t. */
    List<Product> at(double conductivity, List<Product> sum) {
        return sum;
    }

    /** The values of a sum of products in x and t at one step. */
    double[] atStep(List<Product> sum, int step) {
        double[] values = new double[equations.mesh.unknowns()];
        sum.forEach(term -> Vectors.axpy(term.amplitude() * term.s()[step], term.r(), values));
        return values;
    }

    /** The exact values at one step. They are looked up if G is known already. */
    double[] exactAt(double conductivity, int step) {
        return (exact().secondsLeft() == 0 ? exact().values() : Optional.<Matrix>empty())
                .map(g -> g.column(step))
                .orElseGet(() -> new Stepper(equations, conductivity).advance(step + 1));
    }

    @Override
    public int size() {
        return equations.mesh.size();
    }

    @Override
    public List<Coordinate> coordinates() {
        return List.of(equations.rod.x(), equations.rod.t());
    }

    @Override
    public DoubleBinaryOperator sideValues() {
        return equations.rod::given;
    }

    @Override
    public boolean canBeWritten() {
        return true;
    }

    @Override
    public Matrix written(Result result, int n) {
        Limits.checkHeap(24.0 * size() * equations.steps, "The solution at every node and step");
        List<Product> sum = at(conductivity(result.experiment()), result.run().approximation(n));
        return byColumns(
                equations.steps,
                step -> Arrays.copyOfRange(equations.rod.x().withEnds(atStep(sum, step)), 1, size() + 1));
    }

    /** No bound of the error by the residual is worked out, since stepping gives the true error at little cost. */
    @Override
    public boolean residualProves(Run run, double share) {
        return false;
    }

    @Override
    public HeatMeshCheck mesh(Experiment experiment) {
        double conductivity = conductivity(experiment);
        return memo().get(
                        List.of("mesh", conductivity),
                        HeatMeshCheck.class,
                        () -> new HeatMeshCheck(this, finer, conductivity));
    }

    @Override
    public List<Remedy> finerMeshes(Result result) {
        return mesh(result.experiment()).finerMeshes();
    }
}
