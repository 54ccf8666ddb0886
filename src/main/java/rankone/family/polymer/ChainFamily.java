package rankone.family.polymer;

import java.util.ArrayList;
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
import rankone.problem.Norm;
import rankone.verdict.Advice;

/** The problem of a chain of FENE springs on a line, in extension. Each spring is one direction. */
public final class ChainFamily extends PolymerFamily {
    static final Setting<Integer> SPRINGS = new Setting<>(
                    "springs", Codec.integer(2, 20), 5, "N is the number of springs.")
            .shownAs(Appearance.of("springs N").studiedAt("2,3,4,5").slider(2, 20));

    @Override
    public Notation notation() {
        return new Notation(
                "Chain",
                "A polymer in a stretching flow is modelled as N springs. Find how likely each set of their lengths is.",
                "F",
                "dual");
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(SPRINGS, DumbbellFamily.WEISSENBERG);
    }

    @Override
    public Change defaults() {
        return super.defaults()
                .and(DumbbellFamily.WEISSENBERG, ChainProblem.TESTED)
                .and(Settings.ALGORITHM, UpdateKind.ORTHOGONAL)
                .and(Settings.NORM, Norm.DUAL)
                .and(Settings.TOLERANCE, 1e-4);
    }

    @Override
    public boolean hasTriplets(Experiment experiment) {
        return false;
    }

    @Override
    public List<Remedy> remedies(Advice advice, Experiment experiment) {
        if (advice != Advice.EASIER_PROBLEM) {
            return List.of();
        }
        List<Remedy> easier = new ArrayList<>(weakerFlows(experiment, ChainProblem.TESTED, 0.1));
        if (experiment.get(SPRINGS) > SPRINGS.defaultValue()) {
            easier.add(Remedy.of(SPRINGS.defaultValue() + " springs", SPRINGS, SPRINGS.defaultValue()));
        }
        return easier;
    }

    @Override
    public String equation(Experiment experiment) {
        return "Fokker–Planck in " + experiment.get(SPRINGS) + " dimensions";
    }

    @Override
    public BuiltProblem build(Experiment experiment) {
        return ChainProblem.of(experiment.get(SPRINGS), experiment.get(DumbbellFamily.WEISSENBERG));
    }
}
