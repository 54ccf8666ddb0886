package rankone.family.blocks;

import java.util.List;
import rankone.experiment.Appearance;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.Experiment;
import rankone.experiment.Family;
import rankone.experiment.Remedy;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.problem.Norm;
import rankone.verdict.Advice;

/**
 * The thermal block, −div(k∇u) = 1 on the unit square, where k is constant on each block. Each conductivity is one more
 * coordinate.
 */
public final class BlocksFamily implements Family {
    static final String CHECKERBOARD = "checkerboard";
    static final String MILD = "mild";

    static final Setting<String> BLOCKS = new Setting<>(
                    "blocks", Codec.text(), "2x2", "The numbers of blocks along x and along y, from 1x1 to 3x3.")
            .shownAs(Appearance.of("blocks"));
    static final Setting<String> MU = new Setting<>(
                    "mu",
                    Codec.text(),
                    CHECKERBOARD,
                    "The conductivities to look at, from 0.1 to 1, row by row from the lower left; or checkerboard or mild. Changing them needs no new run.")
            .queryWhen(experiment -> true)
            .shownAs(Appearance.of("conductivities μ")
                    .preset(MILD, "0.25 and 0.5 in turn")
                    .preset(CHECKERBOARD, "0.1 and 1 in turn")
                    .preset("1", "All the same"));

    @Override
    public Notation notation() {
        return new Notation(
                "Blocks",
                "Find the temperature u of a heated plate, for all conductivities μ of its blocks at once.",
                "f",
                "dual");
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(BLOCKS, MU, Settings.SIZE);
    }

    /**
     * The sweeps are cut short, because settling a term would take four times as many and lower the error by under a
     * fifth.
     */
    @Override
    public Change defaults() {
        return Change.of(Settings.SIZE, 35)
                .and(Settings.SEED, "normal")
                .and(Settings.NORM, Norm.DUAL)
                .and(Settings.RELATIVE, true)
                .and(Settings.PASSES, 1)
                .and(Settings.MAX_SWEEPS, 5)
                .and(Settings.SWEEP_TOLERANCE, 1e-2)
                .and(Settings.MAX_TERMS, 50);
    }

    @Override
    public boolean matters(Setting<?> setting, Experiment experiment) {
        return true;
    }

    @Override
    public boolean hasTriplets(Experiment experiment) {
        return false;
    }

    @Override
    public boolean isScalable() {
        return false;
    }

    @Override
    public List<Remedy> remedies(Advice advice, Experiment experiment) {
        if (advice != Advice.EASIER_PROBLEM) {
            return List.of();
        }
        return List.of(
                Remedy.of("milder conductivities", MU, MILD),
                new Remedy(
                        "2×2 blocks with milder conductivities",
                        Change.of(BLOCKS, "2x2").and(MU, MILD)));
    }

    @Override
    public String equation(Experiment experiment) {
        return "−div(μ∇u) = 1,  for every μ";
    }

    @Override
    public BuiltProblem build(Experiment experiment) {
        return BlocksProblem.of(Plate.of(experiment));
    }
}
