package rankone.chart;

import java.util.Optional;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import rankone.plot.Axis;
import rankone.plot.ColourScale;

/** An axis with the colours of a heatmap in the gap before its ticks. */
final class ColourBar extends PlotAxis {
    private final Palette palette;
    private @Nullable ColourScale scale;

    ColourBar(Palette palette) {
        this.palette = palette;
        getStyleClass().add("colour-bar");
    }

    void show(Optional<ColourScale> colours) {
        scale = colours.orElse(null);
        show(colours.map(shown -> Axis.of("", Axis.Scale.LINEAR, shown.low(), shown.high()))
                .orElse(Axis.HIDDEN));
        invalidateCanvas.run();
    }

    @Override
    protected void drawAxisPre() {
        ColourScale colours = scale;
        GraphicsContext gc = getGraphicsContext();
        double right = Math.rint(getTickMarkGap());
        double left = Math.rint(0.42 * right);
        for (int y = 0; colours != null && y < getHeight(); y++) {
            double fraction = 1 - (y + 0.5) / getHeight();
            int argb = palette.argb(colours, colours.low() * (1 - fraction) + colours.high() * fraction);
            gc.setFill(Color.rgb((argb >> 16) & 255, (argb >> 8) & 255, argb & 255));
            gc.fillRect(left, y, right - left, 1);
        }
    }
}
