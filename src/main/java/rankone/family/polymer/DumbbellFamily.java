package rankone.family.polymer;

import java.util.List;
import rankone.experiment.Appearance;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.Experiment;
import rankone.experiment.Remedy;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.greedy.UpdateKind;
import rankone.verdict.Advice;

/**
 * The steady density of a FENE spring's end-to-end vector q in a plane flow, as a sum of products in |q| and its angle.
 */
public final class DumbbellFamily extends PolymerFamily {
    /** The velocity's gradient: κq = (q_y, 0) or (q_x, −q_y). */
    public enum FlowKind {
        SHEAR,
        EXTENSION
    }

    static final Setting<FlowKind> FLOW = new Setting<>(
                    "flow",
                    Codec.choice(FlowKind.class),
                    FlowKind.SHEAR,
                    "The flow either slides layers of liquid over each other (shear), or stretches the liquid (extension).")
            .shownAs(Appearance.of("flow")
                    .preset("shear", "Layers of the liquid slide over each other")
                    .preset("extension", "The liquid is stretched"));
    static final Setting<Double> WEISSENBERG = new Setting<>(
                    "weissenberg",
                    Codec.real(value -> value >= 0 && value <= 100, "from 0 to 100"),
                    1.0,
                    "Wi is the rate of the flow times the time that the polymer takes to relax.")
            .shownAs(Appearance.of("flow rate Wi").studiedAt("0.1,0.25,0.5,1").slider(0.1, 10));

    @Override
    public Notation notation() {
        return new Notation(
                "Dumbbell",
                "A polymer in a flow is modelled as one spring. Find the density ψ of its end q. The spring pulls with q/ω, and the flow pushes with κq.",
                "F",
                "dual");
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(FLOW, WEISSENBERG);
    }

    /**
     * The default is the subspace update, because the pure and the orthogonal algorithm do not converge in strong flow.
     * At a tolerance of 1e-3 the error can still be 7%.
     */
    @Override
    public Change defaults() {
        return super.defaults().and(Settings.ALGORITHM, UpdateKind.SUBSPACE).and(Settings.TOLERANCE, 1e-5);
    }

    @Override
    public List<Remedy> remedies(Advice advice, Experiment experiment) {
        return advice == Advice.EASIER_PROBLEM
                ? weakerFlows(experiment, DumbbellProblem.tested(experiment.get(FLOW)), 1)
                : List.of();
    }

    @Override
    public String equation(Experiment experiment) {
        return "div(∇ψ + ψq/ω − 2Wi ψκq) = 0";
    }

    @Override
    public BuiltProblem build(Experiment experiment) {
        return DumbbellProblem.of(experiment.get(FLOW), experiment.get(WEISSENBERG));
    }
}
