package rankone.family.pde;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rankone.Limits;
import rankone.Numbers;
import rankone.experiment.Appearance;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Family;
import rankone.experiment.Remedy;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.view.Page;
import rankone.figure.FamilyFigures;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.terms.ModeFigures;
import rankone.figure.terms.SolutionFigures;
import rankone.formula.Formula;
import rankone.greedy.UpdateKind;
import rankone.plot.PlotBuilder;
import rankone.problem.Norm;
import rankone.verdict.Advice;

/** The PDE a·∇g − Δg = f on the unit cube, with P1 elements (section 2). */
public final class PdeFamily implements Family, FamilyFigures {
    /** From each N on, the terms that take a few seconds. The work grows as N times their square. */
    private static final NavigableMap<Integer, Integer> QUICK_TERMS =
            new TreeMap<>(Map.of(3, 210, 6, 120, 13, 80, 31, 35, 81, 16));

    /** The same for the refit, which needs far fewer terms and spends more on each. */
    private static final NavigableMap<Integer, Integer> QUICK_REFITS = new TreeMap<>(Map.of(3, 24, 31, 14));

    @Override
    public Notation notation() {
        return new Notation(
                "PDE",
                "Find the temperature g on a square or a cube that f heats. A flow, the field a, can carry the heat along.",
                "f",
                "H⁻¹",
                true);
    }

    /** The data draw is listed although it has no effect, because commands of earlier releases may give one. */
    @Override
    public List<Setting<?>> settings() {
        return List.of(
                Settings.DIM,
                Settings.SIZE,
                Settings.RHS,
                Settings.FIELD,
                Settings.POTENTIAL,
                Settings.STRENGTH,
                Settings.DATA_DRAW);
    }

    @Override
    public boolean offers(Setting<?> setting) {
        return !setting.equals(Settings.DATA_DRAW);
    }

    @Override
    public Change defaults() {
        return Change.of(Settings.SIZE, 31).and(Settings.RHS, "1").and(Settings.NORM, Norm.DUAL);
    }

    @Override
    public boolean matters(Setting<?> setting, Experiment experiment) {
        return setting.equals(Settings.STRENGTH)
                ? experiment.uses(Settings.FIELD) || experiment.uses(Settings.POTENTIAL)
                : !setting.equals(Settings.DATA_DRAW);
    }

    @Override
    public Appearance appearance(Setting<?> setting, Experiment experiment) {
        return PdePresets.appearance(setting, experiment);
    }

    @Override
    public boolean hasTriplets(Experiment experiment) {
        return isOnSquare(experiment);
    }

    /** Whether N is 2, so that the domain is the unit square. */
    static boolean isOnSquare(Experiment experiment) {
        return experiment.get(Settings.DIM) == 2;
    }

    /**
     * Keeps only one of the field and the potential, which are two ways to give one thing. A limit on the terms that
     * the user did not choose follows N and the algorithm.
     */
    @Override
    public Experiment reconcile(Experiment changed, Change change) {
        Experiment suited =
                change.sets(Settings.DIM) && !isOnSquare(changed) ? PdePresets.withoutSquarePresets(changed) : changed;
        int terms = changed.get(Settings.MAX_TERMS);
        boolean chosen = change.sets(Settings.MAX_TERMS)
                || !(terms == changed.defaultValue(Settings.MAX_TERMS)
                        || QUICK_TERMS.containsValue(terms)
                        || QUICK_REFITS.containsValue(terms));
        if ((change.sets(Settings.DIM) || change.sets(Settings.ALGORITHM)) && !chosen) {
            Map.Entry<Integer, Integer> quick = (changed.get(Settings.ALGORITHM) == UpdateKind.REFIT
                            ? QUICK_REFITS
                            : QUICK_TERMS)
                    .floorEntry(changed.get(Settings.DIM));
            return suited.with(
                    Settings.MAX_TERMS, quick == null ? changed.defaultValue(Settings.MAX_TERMS) : quick.getValue());
        }
        return suited.uses(Settings.FIELD) && suited.uses(Settings.POTENTIAL)
                ? suited.with(change.sets(Settings.FIELD) ? Settings.POTENTIAL : Settings.FIELD, Settings.NONE)
                : suited;
    }

    @Override
    public List<Remedy> remedies(Advice advice, Experiment experiment) {
        return switch (advice) {
            case FINER_MESH -> finerMeshes(experiment.get(Settings.SIZE));
            case FIELD_FOR_POTENTIAL -> asField(experiment).stream().toList();
            case EASIER_PROBLEM -> easierProblems(experiment);
            default -> List.of();
        };
    }

    /** The meshes with a half, a quarter and an eighth of the spacing. */
    private static List<Remedy> finerMeshes(int size) {
        return IntStream.of(2, 4, 8)
                .map(factor -> factor * (size + 1) - 1)
                .filter(finer -> finer <= Limits.FACTORED_SIZE)
                .mapToObj(finer -> Remedy.of("a finer mesh, d = " + finer, Settings.SIZE, finer))
                .toList();
    }

    /** The same equation, with the gradient of the potential given as the field. */
    private static Optional<Remedy> asField(Experiment experiment) {
        if (!experiment.uses(Settings.POTENTIAL)) {
            return Optional.empty();
        }
        return Formula.inSpace(experiment.get(Settings.POTENTIAL), 2)
                .gradient()
                .map(field -> new Remedy(
                        "∇V as the field", Change.of(Settings.FIELD, field).and(Settings.POTENTIAL, Settings.NONE)));
    }

    private List<Remedy> easierProblems(Experiment experiment) {
        List<Remedy> easier = new ArrayList<>();
        if (matters(Settings.STRENGTH, experiment)) {
            easier.addAll(Remedy.weakerFlows(experiment));
        }
        if (experiment.get(Settings.DIM) > 3) {
            easier.add(new Remedy(
                    "three dimensions",
                    Change.of(Settings.DIM, 3)
                            .and(Settings.MAX_TERMS, QUICK_TERMS.firstEntry().getValue())));
        }
        return easier;
    }

    @Override
    public String equation(Experiment experiment) {
        return (experiment.uses(Settings.POTENTIAL)
                        ? "c ∇V·∇g − "
                        : experiment.uses(Settings.FIELD) ? "c a·∇g − " : "−")
                + "Δg = f  on (0,1)" + Numbers.superscript(experiment.get(Settings.DIM));
    }

    @Override
    public Optional<String> typeset(Setting<?> setting, Experiment experiment) {
        int order = experiment.get(Settings.DIM);
        List<String> names = order == 2
                ? List.of("x", "y")
                : IntStream.rangeClosed(1, order).mapToObj(k -> "x_{" + k + "}").toList();
        if (setting.equals(Settings.FIELD) && experiment.uses(Settings.FIELD)) {
            return Optional.of(PdeBuilder.field(experiment.get(Settings.FIELD), order).stream()
                    .map(part -> part.tex(names))
                    .collect(Collectors.joining(",\\;", "a=c\\left(", "\\right)")));
        }
        if (setting.equals(Settings.RHS)
                || (setting.equals(Settings.POTENTIAL) && experiment.uses(Settings.POTENTIAL))) {
            return Optional.of((setting.equals(Settings.POTENTIAL) ? "V=" : "f=")
                    + Formula.inSpace(experiment.text(setting), order).tex(names));
        }
        return Family.super.typeset(setting, experiment);
    }

    /** The letters are K for the stiffness and M for the mass. */
    @Override
    public List<String> letters(Experiment experiment, int direction) {
        if (experiment.uses(Settings.FIELD) || experiment.uses(Settings.POTENTIAL)) {
            return List.of();
        }
        return direction == 0 ? List.of("K", "M") : List.of("M", "K");
    }

    @Override
    public BuiltProblem build(Experiment experiment) {
        return new PdeBuilder(experiment).build();
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(FieldFigures.FIELD, CostFigure.COST);
    }

    /** Where G is not formed, the factors take its place on the Solution page. */
    @Override
    public Map<Page, List<FigureKind>> pages(Experiment experiment) {
        if (!isOnSquare(experiment)) {
            return Map.of(
                    Page.SOLUTION,
                    List.of(
                            SolutionFigures.SOLUTION,
                            ModeFigures.FACTORS,
                            SolutionFigures.ERROR,
                            ConvergenceFigures.STORAGE));
        }
        if (experiment.get(Settings.SIZE) > Limits.PDE_SIZE) {
            return Map.of(
                    Page.SOLUTION,
                    List.of(SolutionFigures.RHS, SolutionFigures.SOLUTION, ModeFigures.FACTORS, SolutionFigures.ERROR));
        }
        return Map.of();
    }

    @Override
    public void annotate(FigureInput input, Picture picture, PlotBuilder plot) {
        FieldFigures.annotate(input, picture, plot);
    }

    @Override
    public OptionalDouble meshError(Experiment experiment, BuiltProblem built) {
        return MeshError.of(experiment, built);
    }
}
