package rankone.family.matrix;

import java.util.List;
import rankone.experiment.Appearance;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.Experiment;
import rankone.experiment.Family;
import rankone.experiment.Imports;
import rankone.experiment.MatrixForm;
import rankone.experiment.Remedy;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.io.stream.Imported;
import rankone.verdict.Advice;

/** The matrix problem B G + G Cᵀ = F, where B = D + cA and C = B unless they are given (section 4.3). */
public class MatrixFamily implements Family {
    private static final String NOT_WITH_B = "B is given in place of D + cA.";

    static final Setting<String> DIFFUSION = new Setting<>(
                    "diffusion",
                    Codec.text(),
                    "linspace(1,2)",
                    "The diffusion D is a symmetric positive definite MATRIX.")
            .letter("D")
            .appliesOnlyIf(MatrixFamily::lacksOperator, NOT_WITH_B)
            .takesMatrix(MatrixForm.Structure.SYMMETRIC)
            .shownAs(Appearance.of("diffusion D")
                    .preset("linspace(1,2)", "Diagonal, from 1 to 2")
                    .preset("range", "Diagonal, from 1 to d")
                    .preset("laplacian", "Second differences, as for heat")
                    .preset("identity", "The identity matrix")
                    .preset("rotated(linspace(1,10))", "A full matrix")
                    .preset("diag(1,100)", "Two by two"));

    static final Setting<String> ADVECTION = new Setting<>(
                    "advection",
                    Codec.text(),
                    Settings.NONE,
                    "The advection A adds a flow. It is none, uniform (random), central (first differences), or an antisymmetric MATRIX.")
            .letter("A")
            .appliesOnlyIf(MatrixFamily::lacksOperator, NOT_WITH_B)
            .takesMatrix(MatrixForm.Structure.ANTISYMMETRIC, "central")
            .shownAs(Appearance.of("advection A").preset(Settings.NONE, ""));

    static final Setting<String> OPERATOR = new Setting<>(
                    "operator", Codec.text(), Settings.NONE, "B is any square MATRIX, and takes the place of D + cA.")
            .letter("B")
            .takesMatrix(MatrixForm.Structure.ANY)
            .shownAs(operator("operator B"));

    static final Setting<String> RIGHT_OPERATOR = new Setting<>(
                    "right-operator",
                    Codec.text(),
                    Settings.NONE,
                    "C is the square MATRIX in B G + G C' = F. With none, C is B.")
            .letter("C")
            .takesMatrix(MatrixForm.Structure.ANY)
            .shownAs(operator("right operator C"));

    private static Appearance operator(String label) {
        return Appearance.of(label)
                .preset(Settings.NONE, "")
                .preset("laplacian", "Second differences, as for heat")
                .preset("rotated(range)", "A full matrix")
                .preset("[1 2; -2 1]", "A rotation")
                .fold();
    }

    private static boolean lacksOperator(Experiment experiment) {
        return !experiment.uses(OPERATOR);
    }

    @Override
    public Notation notation() {
        return new Notation(
                "Matrix",
                "Find the matrix G, given the others. With the laplacian as D, G is the temperature of a plate that F heats.",
                "F",
                "dual",
                false);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                Settings.SIZE,
                DIFFUSION,
                Settings.RHS,
                ADVECTION,
                Settings.STRENGTH,
                OPERATOR,
                RIGHT_OPERATOR,
                Settings.DATA_DRAW);
    }

    @Override
    public boolean matters(Setting<?> setting, Experiment experiment) {
        if (setting.equals(Settings.DATA_DRAW)) {
            return Settings.OF_MATRICES.stream()
                    .anyMatch(data -> !data.equals(Settings.SEED) && Imports.isRandom(experiment, data));
        }
        return !setting.equals(Settings.STRENGTH) || experiment.uses(ADVECTION);
    }

    /**
     * Adds the presets of the advection. Each brings a strength at which it has a visible effect beside this D, and the
     * run still converges.
     */
    @Override
    public Appearance appearance(Setting<?> setting, Experiment experiment) {
        if (!setting.equals(ADVECTION)) {
            return setting.appearance();
        }
        boolean stiff = experiment.get(DIFFUSION).equals("laplacian");
        return setting.appearance()
                .preset("uniform", "Random and antisymmetric", Change.of(Settings.STRENGTH, stiff ? 50.0 : 1.0))
                .preset(
                        "central",
                        "First differences, as for a steady wind",
                        Change.of(Settings.STRENGTH, stiff ? 10.0 : 0.2));
    }

    @Override
    public List<Remedy> remedies(Advice advice, Experiment experiment) {
        return advice == Advice.EASIER_PROBLEM && experiment.uses(ADVECTION)
                ? Remedy.weakerFlows(experiment)
                : List.of();
    }

    @Override
    public boolean takesMatrices() {
        return true;
    }

    @Override
    public boolean takesRhs(Imported data, Experiment experiment) {
        return !data.picture() && (data.matrix().rows() == data.matrix().columns() || experiment.uses(RIGHT_OPERATOR));
    }

    @Override
    public String equation(Experiment experiment) {
        boolean right = experiment.uses(RIGHT_OPERATOR);
        if (!experiment.uses(OPERATOR) && !experiment.uses(ADVECTION)) {
            return "D G + G " + (right ? "Cᵀ" : "D") + " = F";
        }
        return "B G + G " + (right ? "C" : "B") + "ᵀ = F" + (experiment.uses(OPERATOR) ? "" : ",  B = D + cA");
    }

    @Override
    public List<String> letters(Experiment experiment, int direction) {
        String left = experiment.uses(OPERATOR) || experiment.uses(ADVECTION) ? "B" : "D";
        return direction == 0 ? List.of(left, "I") : List.of("I", experiment.uses(RIGHT_OPERATOR) ? "C" : left);
    }

    @Override
    public BuiltProblem build(Experiment experiment) {
        return new MatrixBuilder(experiment).build();
    }
}
