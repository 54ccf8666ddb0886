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
    private final Mesh mesh;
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
        mesh = new Mesh(size);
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
        refusePoles(Settings.RHS, "f", List.of(f), order);
        refusePoles(Settings.FIELD, "The field", field, order);
        return order == 2 ? plane(f, field) : separated(f, field);
    }

    private static void refusePoles(Setting<?> setting, String name, List<Formula> formulas, int order) {
        try {
            List<Poles.Direction> box = IntStream.range(0, order)
                    .mapToObj(k -> new Poles.Direction(
                            order == 2 ? List.of("x", "y").get(k) : "x" + (k + 1), Interval.UNIT, true, true))
                    .toList();
            formulas.forEach(formula -> Poles.refuse(name, formula, box));
        } catch (InputException e) {
            throw e.about(setting.name());
        }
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

    private MeshProblem separated(Formula f, List<Formula> field) {
        double[] wind = field.stream()
                .mapToDouble(a -> strength * a.at(new double[field.size()]))
                .toArray();
        if (!Double.isFinite(Vectors.norm(wind))) {
            throw Settings.FIELD.refusal("The field is not finite.");
        }
        notePeclet(Settings.FIELD, Vectors.maxAbs(wind));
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
        return new MeshProblem(experiment, problem, new ResidualAsError(problem), notes, Map.of(), 0);
    }

    private MeshProblem plane(Formula f, List<Formula> field) {
        boolean formed = mesh.size() <= Limits.PDE_SIZE;
        Settings.SIZE.checkHeap(8.0 * mesh.size() * (formed ? 24 * mesh.size() : 200), "A mesh of this size");
        Sampler sampler = new Sampler(new Grid(mesh, mesh));
        boolean averaged = forComparison && f.mayJump() && !mesh.isFine();
        DoubleBinaryOperator values = averaged ? sampler.averaged(f::at) : f::at;
        LowRank source = Settings.RHS.blame(
                () -> averaged ? Sampler.separate(sampler.sampleSource(values)) : new Separator(sampler).source(f));
        if (!forComparison) {
            Resolution.checkOnGrid(sampler.grid(), f, source).ifPresent(notes::add);
        }
        PlaneProblem problem;
        Flow flow;
        double divergence;
        if (experiment.uses(Settings.POTENTIAL)) {
            Formula formula = Settings.POTENTIAL.blame(() -> Formula.inSpace(experiment.get(Settings.POTENTIAL), 2));
            refusePoles(Settings.POTENTIAL, "The potential", List.of(formula), 2);
            Potential potential = new Potential((x, y) -> strength * formula.at(x, y), sampler);
            flow = potential.gradient();
            LowRank weight =
                    noteRank(Settings.POTENTIAL, "The weight exp(−V)", Settings.POTENTIAL.blame(potential::weight));
            LowRank load =
                    noteRank(Settings.RHS, "The weighted f", Settings.RHS.blame(() -> potential.weighted(values)));
            notePeclet(Settings.POTENTIAL, largest(sampler, flow));
            divergence = largestDivergence(sampler, flow);
            problem = ElementProblems.weighted(mesh, load, weight);
        } else {
            flow = new Flow(
                    (x, y) -> strength * field.get(0).at(x, y),
                    (x, y) -> strength * field.get(1).at(x, y));
            divergence = experiment.uses(Settings.FIELD) ? largestDivergence(sampler, flow) : 0;
            problem = plain(sampler, noteRank(Settings.RHS, "f", source), field, flow, divergence);
        }
        double[] nodes = (formed ? mesh : new Mesh(Heatmaps.SAMPLES)).unknownNodes();
        Matrix shown = Matrix.of(nodes.length, nodes.length, (i, j) -> f.at(nodes[i], nodes[j]));
        return new RectangleProblem(
                experiment,
                problem,
                notes,
                shown,
                Settings.STRENGTH.matters(experiment) ? Optional.of(flow) : Optional.empty(),
                Bump.in(f),
                divergence);
    }

    private PlaneProblem plain(Sampler sampler, LowRank load, List<Formula> field, Flow flow, double divergence) {
        if (!experiment.uses(Settings.FIELD)) {
            LowRank zero = new LowRank(List.of(), List.of(), 0);
            return ElementProblems.plain(mesh, load, zero, zero, 0);
        }
        LowRank ax = Settings.FIELD.blame(() -> new Separator(sampler).field(field.get(0), strength));
        LowRank ay = Settings.FIELD.blame(() -> new Separator(sampler).field(field.get(1), strength));
        note(
                Settings.FIELD,
                "The components have separation ranks " + ax.rank() + " and " + ay.rank(),
                Math.max(ax.error(), ay.error()));
        notePeclet(Settings.FIELD, largest(sampler, flow));
        return ElementProblems.plain(mesh, load, ax, ay, divergence);
    }

    private LowRank noteRank(Setting<?> setting, String what, LowRank separated) {
        note(setting, what + " has separation rank " + separated.rank(), separated.error());
        return separated;
    }

    private void note(Setting<?> setting, String text, double error) {
        boolean cut = error > LowRank.TOLERANCE;
        notes.add(new Note(
                setting,
                text + (cut ? ", the limit, which leaves a relative error of " + Numbers.rounded(error, 2) + "." : "."),
                cut));
    }

    private void notePeclet(Setting<String> source, double speed) {
        double peclet = speed * mesh.spacing() / 2;
        if (experiment.uses(source)) {
            String text = "The mesh Péclet number is " + Numbers.rounded(peclet, 3);
            notes.add(new Note(
                    Settings.STRENGTH,
                    peclet > 1 ? text + ". Above 1 the discrete solution itself may oscillate: raise d." : text + ".",
                    peclet > 1));
        }
    }

    /** The largest component of the field. */
    private static double largest(Sampler sampler, Flow flow) {
        return sampler.largest((x, y) -> Math.max(
                Math.abs(flow.x().applyAsDouble(x, y)), Math.abs(flow.y().applyAsDouble(x, y))));
    }

    private static double largestDivergence(Sampler sampler, Flow flow) {
        return sampler.largest((x, y) -> sampler.slope(flow.x(), x, y, 1, 0) + sampler.slope(flow.y(), x, y, 0, 1));
    }
}
