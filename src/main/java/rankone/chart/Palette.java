package rankone.chart;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import rankone.experiment.Codec;
import rankone.plot.ColourScale;
import rankone.plot.Ink;

/** Brings the style sheet's colours and font to code that paints on a canvas. It has no size of its own. */
final class Palette extends Text {
    /** The font size at which lengths in the painters are pixels. */
    private static final double NOMINAL = 12;

    private static final int LEVELS = 255;
    private static final StyleablePropertyFactory<Palette> FACTORY =
            new StyleablePropertyFactory<>(Text.getClassCssMetaData());

    private final Map<Ink, StyleableProperty<Color>> inks = new EnumMap<>(Ink.class);
    private final StyleableProperty<Number> weight;
    private int @Nullable [] diverging;

    Palette(Runnable onChange) {
        getStyleClass().add("palette");
        setManaged(false);
        InvalidationListener changed = source -> {
            diverging = null;
            onChange.run();
        };
        for (Ink ink : Ink.values()) {
            StyleableProperty<Color> colour = FACTORY.createStyleableColorProperty(
                    this,
                    ink.name(),
                    "-ink-" + Codec.word(ink),
                    palette -> Objects.requireNonNull(palette.inks.get(ink)),
                    Color.GRAY);
            ((Observable) colour).addListener(changed);
            inks.put(ink, colour);
        }
        weight = FACTORY.createStyleableNumberProperty(this, "weight", "-line-weight", palette -> palette.weight, 1);
        ((Observable) weight).addListener(changed);
        fontProperty().addListener((property, old, font) -> onChange.run());
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return FACTORY.getCssMetaData();
    }

    Color colour(Ink ink) {
        return Objects.requireNonNull(inks.get(ink)).getValue();
    }

    Color colour(Ink ink, double opacity) {
        return colour(ink).deriveColor(0, 1, 1, opacity);
    }

    /** The length that stands for one pixel. It follows the font, so a poster is a plot with a large font. */
    double unit() {
        return getFont().getSize() / NOMINAL;
    }

    /** The same, for lines and markers. */
    double lineUnit() {
        return unit() * weight.getValue().doubleValue();
    }

    /** The colour of a value, as ARGB. */
    int argb(ColourScale scale, double value) {
        if (Double.isNaN(value)) {
            return argb(colour(Ink.MUTED));
        }
        if (scale.grey()) {
            return 0xff000000 | 0x010101 * (int) Math.round(255 * scale.position(value));
        }
        if (diverging == null) {
            List<Ink> stops = List.of(Ink.LOWEST, Ink.LOW, Ink.ZERO, Ink.HIGH, Ink.HIGHEST);
            diverging = IntStream.range(0, LEVELS)
                    .map(level -> {
                        double place = 4.0 * level / (LEVELS - 1);
                        int stop = Math.min(3, (int) place);
                        return argb(colour(stops.get(stop)).interpolate(colour(stops.get(stop + 1)), place - stop));
                    })
                    .toArray();
        }
        return diverging[(int) Math.round((LEVELS - 1) * scale.position(value))];
    }

    static int argb(Color colour) {
        return 0xff000000
                | channel(colour.getRed()) << 16
                | channel(colour.getGreen()) << 8
                | channel(colour.getBlue());
    }

    private static int channel(double value) {
        return (int) Math.round(255 * value);
    }
}
