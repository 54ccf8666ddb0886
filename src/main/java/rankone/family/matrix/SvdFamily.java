package rankone.family.matrix;

import java.util.List;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.io.stream.Imported;

/** G = F, whose greedy terms are its singular triplets (section 4.1). */
public final class SvdFamily extends MatrixFamily {
    @Override
    public Notation notation() {
        return new Notation("SVD", "G = F", "F", "dual", false);
    }

    /** The strength has no effect, but released commands may give one. */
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
}
