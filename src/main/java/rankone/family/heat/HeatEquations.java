package rankone.family.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Lazy;
import rankone.Numbers;
import rankone.elements.Mesh;
import rankone.elements.Peaks;
import rankone.elements.Sampler;
import rankone.elements.Separator;
import rankone.experiment.DomainSettings;
import rankone.experiment.Note;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.formula.Side;
import rankone.linalg.Tridiagonal;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.LowRank;
import rankone.problem.Product;

/**
 * The heat equation with P1 elements in x and the implicit Euler method in t. Its operator is M⊗Dₜ + k K⊗Δt I, where Dₜ has 1
 * on its diagonal and −1 below. The initial state and the ends are products in the load. Steps are counted from 0, which is
 * the one that ends at Δt.
 */
final class HeatEquations {
    final Rod rod;
    final Mesh mesh;
    final int steps;
    final double dt;
    final Tridiagonal mass;
    final Tridiagonal stiffness;

    /** Dₜ, which takes from each step's values those of the step before. */
    final Tridiagonal change;

    /** The products of the load, besides f, that are the same for every k. */
    final List<Product> storedLoads = new ArrayList<>();

    /** Those that k multiplies. */
    final List<Product> conductedLoads = new ArrayList<>();

    private final double[] times;
    private final boolean averaged;
    private final Lazy<double[]> steadySource = new Lazy<>(() -> computeSource(0));

    /** With {@code averaged}, a jump in x is put in its true place, so that the mesh comes as near the PDE as it can. */
    HeatEquations(Rod rod, int size, int steps, boolean averaged) {
        this.rod = rod;
        this.steps = steps;
        mesh = new Mesh(rod.x(), size);
        this.averaged = averaged;
        dt = rod.t().length() / steps;
        times = rod.t().unknownNodes(steps);
        mass = mesh.mass(mesh.ones());
        stiffness = mesh.stiffness(mesh.ones());
        change = Tridiagonal.of(steps, (i, j) -> i == j ? 1 : i > j ? -1 : 0);
        double[] first = new double[steps];
        first[0] = 1;
        double[] initial = sample(
                x -> finite(HeatFamily.INITIAL, rod.initial().at(x), () -> "x = " + Numbers.rounded(x, 6)),
                averaged && rod.initial().mayJump());
        storedLoads.add(Product.of(1, mesh.load(initial), first));
        addEnd(0);
        addEnd(1);
    }

    private void addEnd(int end) {
        Side side = rod.ends().get(end);
        double[] history = history(end);
        double[] node = mesh.endNode(end);
        if (side.isFlux()) {
            conductedLoads.add(Product.of(dt, rod.x().atUnknowns(node), history));
            return;
        }
        // A known value goes to the right side. Its value at t = 0 is part of the initial state.
        Mesh whole = mesh.withFreeEnds();
        storedLoads.add(
                Product.of(-1, rod.x().atUnknowns(whole.mass(whole.ones()).times(node)), change.times(history)));
        conductedLoads.add(
                Product.of(-dt, rod.x().atUnknowns(whole.stiffness(whole.ones()).times(node)), history));
    }

    /** The formula of an end at each step. */
    private double[] history(int end) {
        return Arrays.stream(times)
                .map(t -> finite(
                        DomainSettings.SIDES.get(end),
                        rod.ends().get(end).formula().at(t),
                        () -> "t = " + Numbers.rounded(t, 6)))
                .toArray();
    }

    private double[] sample(DoubleUnaryOperator function, boolean asMeans) {
        return asMeans
                ? mesh.means(function)
                : Arrays.stream(mesh.points()).map(function).toArray();
    }

    private static double finite(Setting<String> setting, double value, Supplier<String> where) {
        if (!Double.isFinite(value)) {
            throw setting.refusal("The formula is not finite at " + where.get() + ".");
        }
        return value;
    }

    /** f at the quadrature points, at the end of a step. */
    private double[] sampleSource(int step) {
        Cancellation.check();
        return sample(
                x -> finite(
                        Settings.RHS,
                        rod.source().at(x, times[step]),
                        () -> "x = " + Numbers.rounded(x, 6) + ", t = " + Numbers.rounded(times[step], 6)),
                averaged && rod.source().mayJump() && !mesh.isFine());
    }

    private double[] computeSource(int step) {
        return Vectors.scaled(dt, mesh.load(sampleSource(step)));
    }

    /** The load of f in one step. The array must not be changed. */
    double[] source(int step) {
        return rod.source().uses(1) ? computeSource(step) : steadySource.get();
    }

    /** The whole load of one step, from that of f. */
    double[] load(int step, double conductivity, double[] source) {
        double[] load = source.clone();
        storedLoads.forEach(part -> Vectors.axpy(part.amplitude() * part.s()[step], part.r(), load));
        conductedLoads.forEach(part -> Vectors.axpy(conductivity * part.amplitude() * part.s()[step], part.r(), load));
        return load;
    }

    /** The load of f as a few products. Only a formula that does not multiply out is sampled at all places and times. */
    List<Product> sourceAsProducts() {
        LowRank f;
        try {
            f = Separator.multiplyOut(rod.source(), 1, mesh.points(), times);
        } catch (InputException notAProduct) {
            Settings.RHS.checkHeap(24.0 * mesh.points().length * steps, "Sampling f, which is no sum of products,");
            f = Sampler.separate(HeatProblem.byColumns(steps, this::sampleSource));
        }
        List<Product> products = new ArrayList<>();
        for (int k = 0; k < f.rank(); k++) {
            products.add(Product.of(dt, mesh.load(f.left().get(k)), f.right().get(k)));
        }
        return products;
    }

    /** Warns of each formula that has a peak between the points of the mesh, or between two steps. */
    List<Note> missedPeaks() {
        List<Note> notes = new ArrayList<>();
        double seen = IntStream.range(0, rod.source().uses(1) ? steps : 1)
                .mapToDouble(step -> Vectors.maxAbs(sampleSource(step)))
                .max()
                .orElseThrow();
        Peaks.missed(rod.source()::at, mesh.interval(), rod.duration(), seen)
                .ifPresent(evidence -> notes.add(missed(Settings.RHS, "f", evidence, "d or the steps")));
        Peaks.missed(rod.initial()::at, mesh.interval(), sample(rod.initial()::at, false))
                .ifPresent(evidence -> notes.add(missed(HeatFamily.INITIAL, "the initial state", evidence, "d")));
        for (int end = 0; end < 2; end++) {
            Setting<String> side = DomainSettings.SIDES.get(end);
            Peaks.missed(rod.ends().get(end).formula()::at, rod.duration(), history(end))
                    .ifPresent(
                            evidence -> notes.add(missed(side, "the " + side.name() + " side", evidence, "the steps")));
        }
        return notes;
    }

    private static Note missed(Setting<String> setting, String what, String evidence, String size) {
        return new Note(
                setting,
                "The mesh does not resolve " + what + ": " + evidence + ". Raise " + size + ", or make its peak wider.",
                true);
    }
}
