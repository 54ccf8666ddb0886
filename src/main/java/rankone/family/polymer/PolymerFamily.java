package rankone.family.polymer;

import java.util.Arrays;
import java.util.List;
import rankone.Numbers;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Family;
import rankone.experiment.Remedy;
import rankone.experiment.Setting;
import rankone.experiment.Settings;

/**
 * The defaults that the two Fokker–Planck problems share. Each has a mesh of its own, so d does not apply.
 */
abstract class PolymerFamily implements Family {
    @Override
    public Change defaults() {
        return Change.of(Settings.SEED, "normal")
                .and(Settings.SWEEP_TOLERANCE, 1e-2)
                .and(Settings.MAX_SWEEPS, 20)
                .and(Settings.RELATIVE, true)
                .and(Settings.MAX_TERMS, 100);
    }

    @Override
    public boolean matters(Setting<?> setting, Experiment experiment) {
        return true;
    }

    @Override
    public boolean isScalable() {
        return false;
    }

    /** Those of these flow rates that are below the experiment's own. */
    static List<Remedy> weakerFlows(Experiment experiment, double... rates) {
        return Arrays.stream(rates)
                .filter(wi -> wi < experiment.get(DumbbellFamily.WEISSENBERG))
                .mapToObj(wi -> Remedy.of("a weaker flow, Wi = " + Numbers.exact(wi), DumbbellFamily.WEISSENBERG, wi))
                .toList();
    }
}
