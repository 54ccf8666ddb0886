package rankone.problem;

/** What is known of the symmetry and the sign of an operator. */
public enum Symmetry {
    /** Symmetric and positive definite, so that the problem has an energy. */
    POSITIVE_DEFINITE,
    /** Not symmetric, with a positive definite symmetric part. */
    DEFINITE_PART,
    /** The symmetric part is negative definite, so the user has probably left out a minus sign. */
    NEGATIVE,
    /** The symmetric part is not known to be definite. */
    INDEFINITE;

    public boolean isDefinite() {
        return this == POSITIVE_DEFINITE || this == DEFINITE_PART;
    }
}
