package rankone.family.matrix;

import java.util.List;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.io.stream.Imported;

/** The SVD problem G = F, whose greedy terms are its singular triplets (section 4.1). */
public final class SvdFamily extends MatrixFamily {
    @Override
    public Notation notation() {
        return new Notation(
                "SVD",
                "Write a given matrix F as a sum of products. The best such sum is its singular value decomposition.",
                "F",
                "dual");
    }

    /** The strength is listed although it has no effect, because commands of earlier releases may give one. */
    @Override
    public List<Setting<?>> settings() {
        return List.of(Settings.SIZE, Settings.RHS, Settings.STRENGTH, Settings.DATA_DRAW);
    }

    @Override
    public boolean takesRhs(Imported data, Experiment experiment) {
        return true;
    }

    @Override
    public String equation(Experiment experiment) {
        return "G = F";
    }

    @Override
    public List<String> letters(Experiment experiment, int direction) {
        return List.of("I");
    }

    @Override
    public boolean ignores(Setting<?> setting) {
        return setting.equals(Settings.STRENGTH);
    }
}
