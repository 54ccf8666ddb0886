package rankone.problem;

/** What is known of the symmetry and the sign of an operator. */
public enum Symmetry {
    /** Symmetric positive definite. */
    SYMMETRIC,
    /** Not symmetric, with a positive definite symmetric part. */
    DEFINITE_PART,
    /** The symmetric part is negative definite, so the user has probably left out a minus sign. */
    NEGATIVE,
    /** The symmetric part is not known to be definite. */
    INDEFINITE;

    public boolean isDefinite() {
        return this == SYMMETRIC || this == DEFINITE_PART;
    }
}
