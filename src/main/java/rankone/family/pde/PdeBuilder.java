package rankone.family.pde;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import rankone.InputException;
import rankone.Limits;
import rankone.Numbers;
import rankone.elements.Grid;
import rankone.elements.Mesh;
import rankone.elements.Sampler;
import rankone.elements.Separator;
import rankone.experiment.Experiment;
import rankone.experiment.Note;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.figure.Heatmaps;
import rankone.formula.Bump;
import rankone.formula.FieldGrammar;
import rankone.formula.Formula;
import rankone.formula.Interval;
import rankone.formula.Poles;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.LowRank;
import rankone.plot.Flow;
import rankone.problem.Product;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.separated.SeparatedProblem;

/** Builds the finite-element problems from their settings. */
final class PdeBuilder {
    private final Experiment experiment;

    private final double strength;
    private final List<Note> notes = new ArrayList<>();

    /** Whether the problem is built only to tell the error of another mesh, and so should come as near the PDE as it can. */
    private final boolean forComparison;

    /** Builds the problem of an experiment. */
    static MeshProblem build(Experiment experiment) {
        return new PdeBuilder(experiment, false).build();
    }

    /** Builds the same PDE on another mesh, with which the experiment's own mesh is compared. */
    static MeshProblem forComparison(Experiment experiment, int size) {
        return new PdeBuilder(experiment.with(Settings.SIZE, size), true).build();
    }

    private PdeBuilder(Experiment experiment, boolean forComparison) {
        this.experiment = experiment;
        this.forComparison = forComparison;
        int size = experiment.get(Settings.SIZE);
        if (size > Limits.PDE_SIZE && (!PdeFamily.isPlane(experiment) || experiment.uses(Settings.POTENTIAL))) {
            throw Settings.SIZE.refusal(size + " is too large: "
                    + (PdeFamily.isPlane(experiment) ? "with a potential" : "in three or more dimensions")
                    + " the limit is "
                    + Limits.PDE_SIZE + ".");
        }

        strength = experiment.get(Settings.STRENGTH);
    }

    private MeshProblem build() {
        int order = experiment.get(Settings.DIM);
        if (experiment.uses(Settings.FIELD) && experiment.uses(Settings.POTENTIAL)) {
            throw Settings.POTENTIAL.refusal(
                    "A potential makes its own field. Give the field or the potential, not both.");
        }
        Formula f = Settings.RHS.blame(() -> Formula.inSpace(experiment.get(Settings.RHS), order));
        List<Formula> field = Settings.FIELD.blame(() -> field(experiment.get(Settings.FIELD), order));
        return order == 2
                ? plane(Boundary.of(experiment), f, field)
                : separated(new Mesh(experiment.get(Settings.SIZE)), f, field);
    }

    private static void refusePoles(Formula f, List<Formula> field, List<Poles.Direction> box) {
        Settings.RHS.blameFor(() -> Poles.refuse("f", f, box));
        Settings.FIELD.blameFor(() -> field.forEach(component -> Poles.refuse("The field", component, box)));
    }

    static List<Formula> field(String text, int order) {
        List<Formula> field = text.equals(Settings.NONE)
                ? Collections.nCopies(order, Formula.in("0"))
                : FieldGrammar.parse(text, order);
        if (order > 2 && !field.stream().allMatch(Formula::isConstant)) {
            throw new InputException(
                    "In three or more dimensions the field must be constant: wind, or numbers as in 1; 0; 2.");
        }
        return field;
    }

    private MeshProblem separated(Mesh mesh, Formula f, List<Formula> field) {
        refusePoles(
                f,
                field,
                IntStream.rangeClosed(1, field.size())
                        .mapToObj(k -> new Poles.Direction("x" + k, Interval.UNIT, true, true))
                        .toList());
        double[] wind = field.stream()
                .mapToDouble(a -> strength * a.at(new double[field.size()]))
                .toArray();
        if (!Double.isFinite(Vectors.norm(wind))) {
            throw Settings.FIELD.refusal("The field is not finite.");
        }
        notePeclet(Settings.FIELD, Vectors.maxAbs(wind) * mesh.spacing() / 2);
        SeparatedProblem problem = Settings.RHS.blame(() -> {
            List<Product> products = f.separate(wind.length, mesh.points()).stream()
                    .map(product -> new Product(product.coefficient(), product.factors()))
                    .toList();
            Sampler.refusePoles(f, wind.length, mesh);
            if (!forComparison) {
                Resolution.checkByFactors(mesh, f, wind.length).ifPresent(notes::add);
            }
            notes.add(
                    new Note(Settings.RHS, "f is a sum of " + Numbers.count(products.size(), "product") + ".", false));
            return ElementProblems.separated(mesh, wind, products);
        });
        return new MeshProblem(
                experiment,
                problem,
                new ResidualAsError(problem),
                notes,
                Map.of(),
                wind.length * mesh.leastEigenvalue(),
                0);
    }

    private MeshProblem plane(Boundary boundary, Formula f, List<Formula> field) {
        Grid grid = boundary.grid();
        List<Poles.Direction> box = List.of(grid.x().forPoles(), grid.y().forPoles());
        refusePoles(f, field, box);
        boolean formed = grid.size() <= Limits.PDE_SIZE;
        if (!formed && !boundary.isPlain()) {
            throw Settings.SIZE.refusal(grid.size() + " is too large: with --"
                    + boundary.firstInUse().orElseThrow().name() + " the limit is " + Limits.PDE_SIZE + ".");
        }
        Settings.SIZE.checkHeap(8.0 * grid.size() * (formed ? 24 * grid.size() : 200), "A mesh of this size");
        Sampler sampler = new Sampler(grid);
        boolean averaged = forComparison && f.mayJump() && !grid.isFine();
        DoubleBinaryOperator values = averaged ? sampler.averaged(f::at) : f::at;
        LowRank source = Settings.RHS.blame(
                () -> averaged ? Sampler.separate(sampler.sampleSource(values)) : new Separator(sampler).source(f));
        if (!forComparison) {
            Resolution.checkOnGrid(grid, f, source).ifPresent(notes::add);
            notes.addAll(boundary.notes());
        }
        PlaneProblem problem;
        Flow flow;
        double divergence;
        if (experiment.uses(Settings.POTENTIAL)) {
            Formula formula = Settings.POTENTIAL.blame(() -> Formula.inSpace(experiment.get(Settings.POTENTIAL), 2));
            Settings.POTENTIAL.blameFor(() -> Poles.refuse("The potential", formula, box));
            Potential potential = new Potential((x, y) -> strength * formula.at(x, y), sampler);
            flow = potential.gradient();
            LowRank weight =
                    noteRank(Settings.POTENTIAL, "The weight exp(−V)", Settings.POTENTIAL.blame(potential::weight));
            LowRank load =
                    noteRank(Settings.RHS, "The weighted f", Settings.RHS.blame(() -> potential.weighted(values)));
            notePeclet(Settings.POTENTIAL, peclet(sampler, flow));
            divergence = largestDivergence(sampler, boundary, flow);
            problem = ElementProblems.weighted(
                    boundary, load, boundary.loadsOfFluxes(potential::weightAt, forComparison), weight);
        } else {
            flow = new Flow(
                    (x, y) -> strength * field.get(0).at(x, y),
                    (x, y) -> strength * field.get(1).at(x, y));
            divergence = experiment.uses(Settings.FIELD) ? largestDivergence(sampler, boundary, flow) : 0;
            problem = plain(boundary, noteRank(Settings.RHS, "f", source), field, flow, divergence);
        }
        Grid drawn = formed ? grid : Grid.of(grid.coordinates(), Heatmaps.SAMPLES);
        double[] xs = drawn.x().unknownNodes();
        double[] ys = drawn.y().unknownNodes();
        return new RectangleProblem(
                experiment,
                problem,
                boundary,
                notes,
                Matrix.of(xs.length, ys.length, (i, j) -> f.at(xs[i], ys[j])),
                Settings.STRENGTH.matters(experiment) ? Optional.of(flow) : Optional.empty(),
                Bump.in(f),
                divergence);
    }

    private PlaneProblem plain(Boundary boundary, LowRank load, List<Formula> field, Flow flow, double divergence) {
        List<Product> fluxes = boundary.loadsOfFluxes((x, y) -> 1, forComparison);
        if (!experiment.uses(Settings.FIELD)) {
            return ElementProblems.plain(boundary, load, fluxes, LowRank.ZERO, LowRank.ZERO, true);
        }
        Sampler sampler = new Sampler(boundary.grid());
        LowRank ax = Settings.FIELD.blame(() -> new Separator(sampler).field(field.get(0), strength));
        LowRank ay = Settings.FIELD.blame(() -> new Separator(sampler).field(field.get(1), strength));
        note(
                Settings.FIELD,
                "The components have separation ranks " + ax.rank() + " and " + ay.rank()
                        + ": they are sums of so many products a(x)·b(y)",
                Math.max(ax.error(), ay.error()));
        notePeclet(Settings.FIELD, peclet(sampler, flow));
        // The symmetric part is −Δ − ½ div a.
        return ElementProblems.plain(
                boundary, load, fluxes, ax, ay, divergence / 2 < boundary.grid().leastEigenvalue());
    }

    private LowRank noteRank(Setting<?> setting, String what, LowRank separated) {
        if (separated.rank() > 0) {
            note(
                    setting,
                    what + " has separation rank " + separated.rank() + ": it is "
                            + (separated.rank() == 1
                                    ? "a single product"
                                    : "a sum of " + separated.rank() + " products")
                            + " a(x)·b(y)",
                    separated.error());
        }
        return separated;
    }

    private void note(Setting<?> setting, String text, double error) {
        boolean cut = error > LowRank.TOLERANCE;
        notes.add(new Note(
                setting,
                text
                        + (cut
                                ? ". That is the limit, which leaves a relative error of " + Numbers.rounded(error, 2)
                                        + "."
                                : "."),
                cut));
    }

    private void notePeclet(Setting<String> source, double peclet) {
        if (experiment.uses(source)) {
            String text = "The mesh Péclet number is " + Numbers.rounded(peclet, 3)
                    + ": that is the flow over the diffusion, across half a cell";
            notes.add(new Note(
                    Settings.STRENGTH,
                    peclet > 1 ? text + ". Above 1 the discrete solution itself may oscillate: raise d." : text + ".",
                    peclet > 1));
        }
    }

    /** The mesh Péclet number, from the largest component of the field and the spacing along it. */
    private static double peclet(Sampler sampler, Flow flow) {
        Grid grid = sampler.grid();
        return sampler.largest((x, y) -> Math.max(
                        Math.abs(flow.x().applyAsDouble(x, y)) * grid.x().spacing(),
                        Math.abs(flow.y().applyAsDouble(x, y)) * grid.y().spacing()))
                / 2;
    }

    /** The largest div a. Flow that enters through a side without a value acts as a source there, and counts as infinite. */
    private static double largestDivergence(Sampler sampler, Boundary boundary, Flow flow) {
        return boundary.letsIn(flow)
                ? Double.POSITIVE_INFINITY
                : sampler.largest((x, y) -> sampler.slope(flow.x(), x, y, 1, 0) + sampler.slope(flow.y(), x, y, 0, 1));
    }
}
