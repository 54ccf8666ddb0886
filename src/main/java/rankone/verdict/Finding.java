package rankone.verdict;

import java.util.List;

/**
 * One thing that is known to be true of a run.
 *
 * @param sentence says it, with its cause if that has been checked
 * @param detail explains it at more length; it may be empty
 * @param figure the name of the figure that shows it
 * @param advice the kinds of change that may answer it, the most likely first
 */
public record Finding(Kind kind, Tone tone, String sentence, String detail, String figure, List<Advice> advice) {
    /** What a finding is about. Of two that are equally grave, the kind that is declared first leads. */
    public enum Kind {
        /** How the run ended, and how far off it is. */
        ENDING,
        /** The weight of a potential hides the error of the values. */
        HIDDEN_BY_WEIGHT,
        /** A cause that only the problem's own family can tell. */
        HARD_CASE,
        /** The error over the whole range of a problem's parameters. */
        WHOLE_RANGE,
        /** The sweeps of a term do not come to rest, however many there are. */
        WANDERING_SWEEPS,
        MISSED_TRIPLET,
        STALL,
        DIVERGENCE,
        TERM_LIMIT,
        /** The stopping rule was met before the error was small. */
        EARLY_STOP,

        /** The mesh, the range of a setting or the exact solution is in doubt. */
        DOUBT,
        /** The mesh is too coarse for the PDE, or it is not known whether it is. A doubt may tell why, and so comes first. */
        COARSE_MESH,
        NOT_COMPARED,
        LATE_TRIPLET,
        BLIND_SEED,
        /** Some terms were accepted at the limit of sweeps. */
        UNSETTLED_TERMS,
        OPEN_CERTIFICATE,
        /** The known errors that the ending has no room for. */
        OTHER_ERRORS,
        /** The error of a mesh that is fine enough. */
        MESH_ERROR,
        /** The result is good, although the residual is large. */
        LARGE_RESIDUAL
    }

    public static Finding of(Kind kind, Tone tone, String sentence, String figure, Advice... advice) {
        return new Finding(kind, tone, sentence, "", figure, List.of(advice));
    }

    public Finding withDetail(String text) {
        return new Finding(kind, tone, sentence, text, figure, advice);
    }

    Finding withTone(Tone other) {
        return new Finding(kind, other, sentence, detail, figure, advice);
    }
}
