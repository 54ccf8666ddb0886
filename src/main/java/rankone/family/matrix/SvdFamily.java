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
                "Write a given matrix F as a sum of products. The best such sum is its singular value decomposition. A product has N factors.",
                "F",
                "dual");
    }

    /** The strength is listed although it has no effect, because commands of earlier releases may give one. */
    @Override
    public List<Setting<?>> settings() {
        return List.of(Settings.DIM, Settings.SIZE, Settings.RHS, Settings.STRENGTH, Settings.DATA_DRAW);
    }

    @Override
    public boolean takesRhs(Imported data, Experiment experiment) {
        return true;
    }

    @Override
    public String equation(Experiment experiment) {
        int order = experiment.get(Settings.DIM);
        return order == 2 ? "G = F" : "G = Σ σ u⊗v⊗" + (order == 3 ? "v" : "…⊗v") + ",  from F";
    }

    @Override
    public List<String> letters(Experiment experiment, int direction) {
        return List.of("I");
    }

    /** Earlier releases had no N here, so one that was set for another problem must not come along. */
    @Override
    public boolean inherits(Setting<?> setting) {
        return !setting.equals(Settings.DIM);
    }

    /** Earlier releases would ignore an N over 2, and show another run without a word. */
    @Override
    public int leastFormat(Experiment experiment) {
        return experiment.get(Settings.DIM) > 2 ? 3 : 1;
    }

    @Override
    public boolean ignores(Setting<?> setting) {
        return setting.equals(Settings.STRENGTH);
    }
}
