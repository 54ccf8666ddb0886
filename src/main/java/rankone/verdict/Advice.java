package rankone.verdict;

/**
 * A kind of change that may answer a finding. It is offered to the user only after a trial run has shown that it helps.
 */
public enum Advice {
    /** A random seed, which is blind to nothing. */
    OTHER_SEED,
    /** The stop on the residual, in place of that on a small term. */
    RESIDUAL_STOP,
    /** A tolerance that is relative to F. */
    RELATIVE_TOLERANCE,
    TIGHTER_TOLERANCE,
    MORE_TERMS,
    /** More sweeps for each term, to a tighter sweep tolerance. */
    MORE_SWEEPS,
    /** Another update, or another step. */
    OTHER_METHOD,
    /** The comparison with the exact solution, where it has been switched off. */
    COMPARISON,
    FINER_MESH,
    /** The same equation in another form, such as the gradient of a potential given as a field. */
    OTHER_FORM,
    /**
     * A weaker flow, fewer dimensions or less contrast. It is tried only when nothing helps on the problem as it is.
     */
    EASIER_PROBLEM
}
