package rankone.chart;

import java.util.List;
import javafx.beans.Observable;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.scene.canvas.Canvas;
import javafx.scene.text.Text;
import rankone.plot.Plot;
import rankone.render.Frame;
import rankone.render.Palette;
import rankone.render.StylePainter;
import rankone.render.Theme;

/** Brings the style sheet's theme and font to code that paints on a canvas. It has no size of its own. */
final class StyleProbe extends Text {
    private static final StyleablePropertyFactory<StyleProbe> FACTORY =
            new StyleablePropertyFactory<>(Text.getClassCssMetaData());

    private final StyleableProperty<Boolean> dark =
            FACTORY.createStyleableBooleanProperty(this, "dark", "-dark", probe -> probe.dark, false);
    private final StyleableProperty<Number> weight =
            FACTORY.createStyleableNumberProperty(this, "weight", "-line-weight", probe -> probe.weight, 1);

    StyleProbe(Runnable onChange) {
        getStyleClass().add("palette");
        setManaged(false);
        ((Observable) dark).addListener(source -> onChange.run());
        ((Observable) weight).addListener(source -> onChange.run());
        fontProperty().addListener((property, old, font) -> onChange.run());
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return FACTORY.getCssMetaData();
    }

    Palette palette() {
        return new Palette(
                dark.getValue() ? Theme.DARK : Theme.LIGHT,
                getFont().getSize(),
                weight.getValue().doubleValue());
    }

    StylePainter stylePainter(Canvas canvas) {
        return new StylePainter(CanvasSurface.of(canvas), palette());
    }

    /** Paints a plot's layers over a whole canvas. */
    void paint(Canvas canvas, Plot plot, boolean captions) {
        canvas.getGraphicsContext2D().save();
        Frame.paint(plot, CanvasSurface.of(canvas), canvas.getWidth(), canvas.getHeight(), palette(), captions);
        canvas.getGraphicsContext2D().restore();
    }
}
