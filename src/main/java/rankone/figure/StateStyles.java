package rankone.figure;

import java.util.Arrays;
import java.util.stream.Stream;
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
            case OVERSHOT -> Style.marks("overshot", ColourRole.SIXTH, Style.Marker.TRIANGLE);
            case NOT_REACHED -> Style.marks("not reached", ColourRole.MUTED, Style.Marker.RING);
        };
    }

    /** The states that a legend explains. An overshoot is rare, so it is listed only if it is among those shown. */
    public static Stream<TripletState> inLegend(Stream<TripletState> shown) {
        boolean overshot = shown.anyMatch(state -> state == TripletState.OVERSHOT);
        return Arrays.stream(TripletState.values()).filter(state -> overshot || state != TripletState.OVERSHOT);
    }
}
