package rankone.experiment.remedy;

import rankone.experiment.Verdict;
import rankone.verdict.Accuracy;
import rankone.verdict.Tone;

/**
 * How good a result is, in four steps from the best to the worst. A remedy must lead to a better step, so following
 * remedies ends within three, and never returns to settings that were already tried.
 */
enum Grade {
    /** The verdict is green. */
    GOOD,
    /** The main result is within 2%, but something else is in doubt or far off. */
    ACCURATE,
    /** The main result is within 10%. */
    ROUGH,
    FAILED;

    static Grade of(Verdict verdict) {
        if (verdict.tone() == Tone.GOOD) {
            return GOOD;
        }
        double error = verdict.accuracy().ofMainResult();
        if (error <= Accuracy.GOOD) {
            return ACCURATE;
        }
        return error <= Accuracy.FAILED ? ROUGH : FAILED;
    }
}
