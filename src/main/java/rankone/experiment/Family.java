package rankone.experiment;

import java.util.List;
import rankone.io.stream.Imported;
import rankone.verdict.Advice;

/** What a kind of problem is: its equation, its settings, and how it is built. A family has no state. */
public interface Family {
    /**
     * The names and words by which a kind of problem is shown.
     *
     * @param label its name in the window
     * @param summary says in plain sentences what is given and what is wanted
     * @param dualNorm the name of its dual norm
     */
    record Notation(String label, String summary, String rhs, String dualNorm) {}

    Notation notation();

    /** The settings that say what is solved, its own and the shared ones, in the order in which they are shown. */
    List<Setting<?>> settings();

    /** The defaults of this problem that differ from those with which the settings are declared. */
    default Change defaults() {
        return Change.NONE;
    }

    /** Whether one of its settings has any effect on this experiment. */
    boolean matters(Setting<?> setting, Experiment experiment);

    /** Whether one of its settings never has an effect, and is only accepted because earlier releases took it. */
    default boolean ignores(Setting<?> setting) {
        return false;
    }

    /** Whether a setting keeps its value when the user turns to this problem from another. */
    default boolean inherits(Setting<?> setting) {
        return true;
    }

    /** The oldest format of file whose readers either understand this experiment or refuse it. */
    default int leastFormat(Experiment experiment) {
        return 1;
    }

    /** Whether G is a matrix, and so has singular triplets that a seed can be blind to. */
    default boolean hasTriplets(Experiment experiment) {
        return true;
    }

    /** Whether d may be any size. */
    default boolean isScalable() {
        return true;
    }

    /** The change of size with which a seed of this length fits, if there is one. */
    default Change fitToSeed(Experiment experiment, int length) {
        return isScalable() ? Change.of(Settings.SIZE, length) : Change.NONE;
    }

    /** Whether the seed is a function of time, so that its formula is in t. */
    default boolean hasSeedInTime() {
        return false;
    }

    /** Why a problem of this kind that has no energy has none. It completes "because …". */
    default String whyNoEnergy(Experiment experiment) {
        return experiment.uses(Settings.ADVECTION) || experiment.uses(Settings.FIELD)
                ? "the advection makes the operator non-symmetric"
                : "the operator is not symmetric positive definite";
    }

    /** Whether its data are MATRIX texts, which may name files. */
    default boolean takesMatrices() {
        return false;
    }

    /** Whether this data could be the problem's F. */
    default boolean takesRhs(Imported data, Experiment experiment) {
        return false;
    }

    /** The changes of this problem's own settings that follow a piece of advice, the mildest first. */
    default List<Remedy> remedies(Advice advice, Experiment experiment) {
        return List.of();
    }

    String equation(Experiment experiment);

    /**
     * The letters of the matrices that the terms of its operator have in one direction, if they are few and have any.
     */
    default List<String> letters(Experiment experiment, int direction) {
        return List.of();
    }

    /** Checks the settings and builds the problem, with its exact solution. The files must have been read. */
    BuiltProblem build(Experiment experiment);
}
