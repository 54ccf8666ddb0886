package rankone.render;

import rankone.experiment.view.ColourMap;
import rankone.plot.ColourRole;
import rankone.plot.ColourScale;

/**
 * The colours and sizes with which layers are painted. Colours are ARGB.
 *
 * @param font the size of text within a plot. Every length follows it, so a poster is a plot with a large font
 * @param weight multiplies the widths of lines and the sizes of markers
 */
public record Palette(Theme theme, double font, double weight) {
    /** The font size at which lengths in the painters are pixels. */
    private static final double NOMINAL = 12;

    int colour(ColourRole role) {
        return theme.colour(role);
    }

    int colour(ColourRole role, double opacity) {
        return (int) Math.round(255 * opacity) << 24 | (colour(role) & 0xffffff);
    }

    /** The colour of a value. */
    int colour(ColourScale scale, double value) {
        if (Double.isNaN(value)) {
            return colour(ColourRole.MUTED);
        }
        return scale.grey() && scale.map() == ColourMap.DIVERGING
                ? mix(0xff000000, 0xffffffff, scale.position(value))
                : table(scale)[(int) Math.round((ColourTables.LEVELS - 1) * scale.position(value))];
    }

    /** The opaque colour that lies this share of the way from one to the other. */
    static int mix(int from, int to, double share) {
        int mixed = 0xff000000;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
        }
        return mixed;
    }

    /** The length that stands for one pixel. */
    double unit() {
        return font / NOMINAL;
    }

    /** The length that stands for one pixel in the widths of lines and the sizes of markers. */
    double lineUnit() {
        return unit() * weight;
    }

    Surface.Type type(ColourRole role, double size) {
        return new Surface.Type(size * font, false, colour(role));
    }

    int[] table(ColourScale scale) {
        return ColourTables.of(scale.map(), theme);
    }
}
