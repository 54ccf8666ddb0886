package rankone.plot;

import java.util.List;

/** How a layer looks, and its entry in the legend. An empty label keeps it out of the legend. */
public record Style(String label, ColourRole role, Line line, Marker marker) {
    /** How points are joined. */
    public enum Line {
        NONE,
        SOLID,
        THIN,
        DASHED,
        DOTTED,
        /** An area of colour. */
        FILLED
    }

    /** A state has a marker as well as a colour, for readers who cannot tell colours apart. */
    public enum Marker {
        NONE,
        DOT,
        SQUARE,
        TRIANGLE,
        DIAMOND,
        CROSS,
        RING,
        /** Something to drag. */
        GRIP
    }

    /**
     * The style of a point that is there only to be dragged. It is left out of exported figures, as is the vertical
     * line at the selected term.
     */
    public static final Style HANDLE = marks("", ColourRole.TEXT, Marker.GRIP);

    public static final Style CURSOR = line("", ColourRole.MUTED, Line.THIN);

    private static final List<Marker> CYCLE = List.of(Marker.DOT, Marker.SQUARE, Marker.TRIANGLE, Marker.DIAMOND);

    public static Style line(String label, ColourRole role, Line line) {
        return new Style(label, role, line, Marker.NONE);
    }

    public static Style marks(String label, ColourRole role, Marker marker) {
        return new Style(label, role, Line.NONE, marker);
    }

    /** The style of series number k, from 0. */
    public static Style series(String label, int k) {
        return new Style(label, ColourRole.series(k), Line.SOLID, CYCLE.get(k % CYCLE.size()));
    }
}
