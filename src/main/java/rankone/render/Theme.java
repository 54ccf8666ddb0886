package rankone.render;

import rankone.plot.ColourRole;

/**
 * The sets of colours in which a figure can be drawn. The series colours are those of Okabe and Ito, which colour-blind
 * readers can tell apart.
 */
public enum Theme {
    LIGHT,
    DARK,
    /** Black and white, for print. Lines differ by their dashes, and areas by their grey. */
    BW;

    /** The colour that has this purpose, as ARGB. */
    public int colour(ColourRole role) {
        return this == BW ? 0xff000000 | 0x010101 * grey(role) : inColour(role);
    }

    private static int grey(ColourRole role) {
        return switch (role) {
            case PAPER -> 255;
            case TEXT, ALERT -> 0;
            case FIRST -> 50;
            case SECOND -> 165;
            case THIRD -> 95;
            case FOURTH -> 205;
            case FIFTH -> 130;
            case SIXTH -> 75;
            case SEVENTH -> 20;
            case EIGHTH -> 185;
            default -> LIGHT.colour(role) >> 8 & 255;
        };
    }

    private int inColour(ColourRole role) {
        return switch (role) {
            case PAPER -> pick(0xffffff, 0x0d1117);
            case TEXT -> pick(0x24292f, 0xdde3ea);
            case SOFT -> pick(0x57606a, 0x9aa4af);
            case MUTED -> pick(0x8c959f, 0x6e7781);
            case GRID -> pick(0xe8ebef, 0x20262e);
            case FIRST -> pick(0x0072b2, 0x4aa8ee);
            case SECOND -> pick(0xe69f00, 0xf0b23a);
            case THIRD -> pick(0x009e73, 0x2cc49a);
            case FOURTH -> pick(0xcc79a7, 0xe092bd);
            case FIFTH -> pick(0x56b4e9, 0xa8dcf7);
            case SIXTH -> pick(0x7a5c1e, 0xc2a36b);
            case SEVENTH -> pick(0x5d4fa2, 0x9d8ff0);
            case EIGHTH -> pick(0x9aa323, 0xc3cc4a);
            case ALERT -> pick(0xd1400a, 0xff7847);
            case LOWEST -> pick(0x12508f, 0x9ed4ff);
            case LOW -> pick(0x6bacd1, 0x2f72b5);
            case ZERO -> pick(0xf8f8f7, 0x171b22);
            case HIGH -> pick(0xec9472, 0xbd4a32);
            case HIGHEST -> pick(0xa3152a, 0xffc49a);
        };
    }

    private int pick(int light, int dark) {
        return 0xff000000 | (this == LIGHT ? light : dark);
    }
}
