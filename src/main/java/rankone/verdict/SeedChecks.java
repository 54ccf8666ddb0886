package rankone.verdict;

import java.util.Arrays;
import rankone.Lazy;
import rankone.greedy.Observer;
import rankone.greedy.Replay;
import rankone.greedy.Run;
import rankone.greedy.Seeds;
import rankone.greedy.Stop;
import rankone.problem.Product;
import rankone.problem.Residual;

/** Tests whether the seed is to blame for something, by taking a step of the run again in another way. */
final class SeedChecks {
    /** A term counts as better than another if it is this many times as large. */
    private static final double BETTER = 1.05;

    private static final int SWEEPS = 500;
    private static final double TIGHT = 1e-10;

    /** Why a step took a lesser term than it might have. */
    enum LesserTerm {
        /** From the same seed, more sweeps find a larger term. */
        TOO_FEW_SWEEPS,
        /** The sweeps had settled, but from another seed they find a larger term. */
        SEED,
        /** Neither finds a larger term. */
        NONE
    }

    private final Run run;
    private final Lazy<Boolean> causedTheStall = new Lazy<>(this::anotherSeedGoesOn);

    SeedChecks(Run run) {
        this.run = run;
    }

    /** Whether every step starts from one and the same seed. */
    boolean isFixed() {
        return Arrays.equals(run.replay().seed(1), run.replay().seed(2));
    }

    /** Whether the run stalled on a zero term where a random seed finds a real one. */
    boolean causedTheStall() {
        return causedTheStall.get();
    }

    private boolean anotherSeedGoesOn() {
        if (run.stop() != Stop.STALLED || run.atRoundOff() || run.collapsed()) {
            return false;
        }
        Residual left = run.residualAfter(run.length());
        Replay random = new Replay(run.problem(), run.replay().method(), Seeds.normal(0));
        Product term = random.step(left, 1, 1, Observer.NONE).product();
        // A term just over round-off may differ from the run's own by chance.
        return !left.isRoundOff(term.withAmplitude(term.amplitude() / 100));
    }

    /** Takes step n to its end, from its own seed and then from another. The problem must have an energy. */
    LesserTerm whyLesser(int n, double[] otherSeed) {
        Residual before = run.residualAfter(n - 1);
        Replay thorough = new Replay(
                run.problem(),
                run.replay().method().withSweepTolerance(TIGHT),
                run.replay().seeds());
        if (isBetter(thorough, before, n)) {
            return LesserTerm.TOO_FEW_SWEEPS;
        }
        return isBetter(thorough.from(otherSeed), before, n) ? LesserTerm.SEED : LesserTerm.NONE;
    }

    private boolean isBetter(Replay replay, Residual before, int n) {
        return run.problem().norm(replay.step(before, n, SWEEPS, Observer.NONE).product())
                > BETTER * run.term(n).norm();
    }
}
