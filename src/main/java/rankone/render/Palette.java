package rankone.render;

import java.util.List;
import java.util.stream.IntStream;
import rankone.plot.ColourScale;
import rankone.plot.Ink;

/**
 * The colours and sizes with which layers are painted. Colours are ARGB.
 *
 * @param font the size of text within a plot. Every length follows it, so a poster is a plot with a large font
 * @param weight multiplies the widths of lines and the sizes of markers
 */
public record Palette(Theme theme, double font, double weight) {
    /** The font size at which lengths in the painters are pixels. */
    private static final double NOMINAL = 12;

    private static final int LEVELS = 255;
    private static final List<Ink> STOPS = List.of(Ink.LOWEST, Ink.LOW, Ink.ZERO, Ink.HIGH, Ink.HIGHEST);
    private static final int[][] DIVERGING = {diverging(Theme.LIGHT), diverging(Theme.DARK)};

    private static int[] diverging(Theme theme) {
        return IntStream.range(0, LEVELS)
                .map(level -> {
                    double place = 4.0 * level / (LEVELS - 1);
                    int stop = Math.min(3, (int) place);
                    return mix(theme.colour(STOPS.get(stop)), theme.colour(STOPS.get(stop + 1)), place - stop);
                })
                .toArray();
    }

    int colour(Ink ink) {
        return theme.colour(ink);
    }

    int colour(Ink ink, double opacity) {
        return (int) Math.round(255 * opacity) << 24 | (colour(ink) & 0xffffff);
    }

    /** The colour of a value. */
    int colour(ColourScale scale, double value) {
        if (Double.isNaN(value)) {
            return colour(Ink.MUTED);
        }
        return scale.grey()
                ? mix(0xff000000, 0xffffffff, scale.position(value))
                : DIVERGING[theme == Theme.LIGHT ? 0 : 1][(int) Math.round((LEVELS - 1) * scale.position(value))];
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
    public double unit() {
        return font / NOMINAL;
    }

    /** The same, for lines and markers. */
    double lineUnit() {
        return unit() * weight;
    }

    Surface.Type type(Ink ink, double size) {
        return new Surface.Type(size * font, false, colour(ink));
    }
}
