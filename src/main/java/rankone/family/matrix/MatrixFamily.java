package rankone.family.matrix;

import java.util.List;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Experiment;
import rankone.experiment.Family;
import rankone.experiment.Imports;
import rankone.experiment.Remedy;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.io.stream.Imported;
import rankone.verdict.Advice;

/** The matrix problem B G + G Cᵀ = F, where B = D + cA and C = B unless they are given (section 4.3). */
public class MatrixFamily implements Family {

    @Override
    public Notation notation() {
        return new Notation(
                "Matrix",
                "Find the matrix G, given the others. With the laplacian as D, G is the temperature of a plate that F heats.",
                "F",
                "dual");
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                Settings.SIZE,
                Settings.DIFFUSION,
                Settings.RHS,
                Settings.ADVECTION,
                Settings.STRENGTH,
                Settings.OPERATOR,
                Settings.RIGHT_OPERATOR,
                Settings.DATA_DRAW);
    }

    @Override
    public boolean matters(Setting<?> setting, Experiment experiment) {
        if (setting.equals(Settings.DATA_DRAW)) {
            return Settings.OF_MATRICES.stream()
                    .anyMatch(data -> !data.equals(Settings.SEED) && Imports.isRandom(experiment, data));
        }
        return !setting.equals(Settings.STRENGTH) || experiment.uses(Settings.ADVECTION);
    }

    @Override
    public List<Remedy> remedies(Advice advice, Experiment experiment) {
        return advice == Advice.EASIER_PROBLEM && experiment.uses(Settings.ADVECTION)
                ? Remedy.weakerFlows(experiment)
                : List.of();
    }

    @Override
    public boolean takesMatrices() {
        return true;
    }

    @Override
    public boolean takesRhs(Imported data, Experiment experiment) {
        return !data.picture()
                && (data.matrix().rows() == data.matrix().columns() || experiment.uses(Settings.RIGHT_OPERATOR));
    }

    @Override
    public String equation(Experiment experiment) {
        boolean right = experiment.uses(Settings.RIGHT_OPERATOR);
        if (!experiment.uses(Settings.OPERATOR) && !experiment.uses(Settings.ADVECTION)) {
            return "D G + G " + (right ? "Cᵀ" : "D") + " = F";
        }
        return "B G + G " + (right ? "C" : "B") + "ᵀ = F" + (experiment.uses(Settings.OPERATOR) ? "" : ",  B = D + cA");
    }

    @Override
    public List<String> letters(Experiment experiment, int direction) {
        String left = experiment.uses(Settings.OPERATOR) || experiment.uses(Settings.ADVECTION) ? "B" : "D";
        return direction == 0
                ? List.of(left, "I")
                : List.of("I", experiment.uses(Settings.RIGHT_OPERATOR) ? "C" : left);
    }

    @Override
    public BuiltProblem build(Experiment experiment) {
        return new MatrixBuilder(experiment).build();
    }
}
