package rankone.greedy;

/** Why a run ended. */
public enum Stop {
    /** The residual fell to ε. */
    RESIDUAL,
    /** The last term was small beside the sum before it. */
    INCREMENT,
    MAX_TERMS,
    /** The new term was zero or round-off while the residual was above ε. That term is dropped. */
    STALLED,
    /** The residual passed 10⁶ times the first or is not finite, or a half-sweep was singular. */
    DIVERGED,
    CANCELLED;

    /** Whether the stopping rule was met. */
    public boolean metRule() {
        return this == RESIDUAL || this == INCREMENT;
    }
}
