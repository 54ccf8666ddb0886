package rankone.verdict;

/** How grave a finding is, from the lightest to the gravest. The gravest finding gives the verdict its colour. */
public enum Tone {
    /** Green: every known error is within 2%. */
    GOOD,
    /** Grey: the run stopped where the user asked it to, with a larger error or with one that is not known. */
    NEUTRAL,
    /** Amber: something went wrong, or the result is in doubt. */
    WARNING,
    /** Red: something went wrong, and the result is over 10% off. */
    BAD;

    /** Whether it is amber or red. */
    public boolean wentWrong() {
        return this == WARNING || this == BAD;
    }
}
