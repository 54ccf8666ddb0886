package rankone.problem;

/** What is known of an operator. */
public enum Symmetry {
    /** Symmetric positive definite. */
    SYMMETRIC,
    /** Not symmetric, with a positive definite symmetric part. */
    DEFINITE_PART,
    /** Its symmetric part is negative definite: the minus sign would help. */
    NEGATIVE,
    /** Its symmetric part is not known to be definite. */
    INDEFINITE;

    public boolean isDefinite() {
        return this == SYMMETRIC || this == DEFINITE_PART;
    }
}
