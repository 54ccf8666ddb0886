package rankone.chart;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rankone.plot.Axis;
import rankone.plot.ColourScale;

/** An axis with the colours of a heatmap in the gap before its ticks. */
final class ColourBar extends PlotAxis {
    private final StyleProbe probe;
    private @Nullable ColourScale scale;

    ColourBar(StyleProbe probe) {
        this.probe = probe;
        getStyleClass().add("colour-bar");
    }

    void show(Optional<ColourScale> colours) {
        scale = colours.orElse(null);
        show(colours.map(ColourScale::axis).orElse(Axis.HIDDEN));
        invalidateCanvas.run();
    }

    @Override
    protected void drawAxisPre() {
        double right = Math.rint(getTickMarkGap());
        double left = Math.rint(0.42 * right);
        if (scale != null) {
            probe.stylePainter(getCanvas())
                    .colourBar(scale, new Rectangle2D.Double(left, 0, right - left, getHeight()));
        }
    }
}
