package rankone.analysis;

/** What a run has made of a singular triplet. */
public enum TripletState {
    FOUND,
    /** Missed at some earlier n, and captured now. */
    LATE,
    /** Not captured, although the run has taken a smaller term or has stalled. */
    MISSED,
    NOT_REACHED
}
