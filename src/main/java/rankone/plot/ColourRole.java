package rankone.plot;

import java.util.List;

/** The purposes that colours have in a figure. A theme gives each its actual colour. */
public enum ColourRole {
    FIRST,
    SECOND,
    THIRD,
    FOURTH,
    FIFTH,
    SIXTH,
    SEVENTH,
    EIGHTH,
    /** The colour of something that went wrong: a missed triplet, an unsettled term, or a saddle. */
    ALERT,
    MUTED,
    TEXT,
    /** Notes and the labels of ticks. */
    SOFT,
    GRID,
    PAPER,
    /** The five stops of the diverging scale. */
    LOWEST,
    LOW,
    ZERO,
    HIGH,
    HIGHEST;

    public static final List<ColourRole> SERIES = List.of(FIRST, SECOND, THIRD, FOURTH, FIFTH, SIXTH, SEVENTH);

    /** The colours that no state of a triplet has. */
    public static final List<ColourRole> NEUTRAL = List.of(THIRD, FOURTH, SEVENTH, EIGHTH, SIXTH);

    /** The colour of series number k, from 0. */
    public static ColourRole series(int k) {
        return SERIES.get(k % SERIES.size());
    }
}
