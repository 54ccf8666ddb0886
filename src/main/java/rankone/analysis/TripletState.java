package rankone.analysis;

/** What a run has made of a singular triplet. */
public enum TripletState {
    /** Uₙ holds between a half and one and a half of it. */
    FOUND,
    /** Missed at some earlier n, and captured now. */
    LATE,
    /** Not captured, although the run has taken a smaller term or has stalled. */
    MISSED,
    NOT_REACHED,
    /** Uₙ holds far too much of it. In a run that is further from G than zero is, that may be with the wrong sign. */
    OVERSHOT
}
