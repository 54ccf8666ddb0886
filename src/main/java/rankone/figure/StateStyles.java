package rankone.figure;

import rankone.analysis.TripletState;
import rankone.plot.ColourRole;
import rankone.plot.Style;

/** The look of each state of a triplet, which is the same in every figure. */
public final class StateStyles {
    private StateStyles() {}

    public static Style of(TripletState state) {
        return switch (state) {
            case FOUND -> Style.marks("found", ColourRole.FIRST, Style.Marker.DOT);
            case LATE -> Style.marks("late", ColourRole.SECOND, Style.Marker.DIAMOND);
            case MISSED -> Style.marks("missed", ColourRole.ALERT, Style.Marker.CROSS);
            case NOT_REACHED -> Style.marks("not reached", ColourRole.MUTED, Style.Marker.RING);
        };
    }
}
