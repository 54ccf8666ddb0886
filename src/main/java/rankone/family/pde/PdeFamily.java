package rankone.family.pde;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Change;
import rankone.experiment.DomainSettings;
import rankone.experiment.Experiment;
import rankone.experiment.Family;
import rankone.experiment.Remedy;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.formula.Formula;
import rankone.problem.Norm;
import rankone.verdict.Advice;

/** The PDE a·∇g − Δg = f on a rectangle or on the unit cube, with P1 elements (section 2). */
public final class PdeFamily implements Family {
    /** From each N on, the terms that take a few seconds. The work grows as N times their square. */
    static final NavigableMap<Integer, Integer> QUICK_TERMS =
            new TreeMap<>(Map.of(3, 210, 6, 120, 13, 80, 31, 35, 81, 16));

    /** The same for the refit, which needs far fewer terms and spends more on each. */
    static final NavigableMap<Integer, Integer> QUICK_REFITS = new TreeMap<>(Map.of(3, 24, 31, 14));

    @Override
    public Notation notation() {
        return new Notation(
                "PDE",
                "Find the temperature g on a plate or a cube that f heats. A flow, the field a, can carry the heat along.",
                "f",
                "H⁻¹");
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
                DomainSettings.DOMAIN,
                DomainSettings.LEFT,
                DomainSettings.RIGHT,
                DomainSettings.BOTTOM,
                DomainSettings.TOP,
                Settings.DATA_DRAW);
    }

    @Override
    public boolean ignores(Setting<?> setting) {
        return setting.equals(Settings.DATA_DRAW);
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
    public boolean hasTriplets(Experiment experiment) {
        return isPlane(experiment);
    }

    @Override
    public Change fitToSeed(Experiment experiment, int length) {
        int onSides = Boundary.of(experiment).grid().y().coordinate().freeEnds();
        return Change.of(Settings.SIZE, Math.max(1, length - onSides));
    }

    /** Whether N is 2, so that the domain is a rectangle. */
    static boolean isPlane(Experiment experiment) {
        return experiment.get(Settings.DIM) == 2;
    }

    @Override
    public List<Remedy> remedies(Advice advice, Experiment experiment) {
        return switch (advice) {
            case OTHER_FORM -> asField(experiment).stream().toList();
            case EASIER_PROBLEM -> easierProblems(experiment);
            default -> List.of();
        };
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
                + "Δg = f  on " + DomainSettings.describe(experiment, experiment.get(Settings.DIM));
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
        return PdeBuilder.build(experiment);
    }
}
