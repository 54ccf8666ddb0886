package rankone.render;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import rankone.experiment.Experiment;
import rankone.experiment.Wording;
import rankone.plot.Box;
import rankone.plot.ColourRole;
import rankone.plot.Figure;

/**
 * Lays out a whole figure on a page: its plots in a grid, in the largest type that leaves room for each, and a caption.
 */
public final class FigureLayout {
    private static final double FONT = 13;
    private static final int TRIES = 8;

    private FigureLayout() {}

    /** Draws the figure, and returns the size of its type in points. */
    public static double draw(Surface surface, Figure figure, Experiment experiment, ExportOptions options) {
        String caption = options.caption() ? Wording.caption(experiment) : "";
        double width = options.pixelWidth();
        double height = options.pixelHeight();
        if (!options.transparent()) {
            surface.fill(Shapes.box(0, 0, width, height), options.theme().colour(ColourRole.PAPER));
        }
        // A large layout gets larger type, as it would on a slide.
        double sharing = figure.firstIsMain() ? 1.2 : Math.sqrt(figure.plots().size());
        double room = Math.sqrt(options.width() * (double) options.height() / sharing) / 620;
        double asked = options.lettering().size();
        double em = options.scale() * (Double.isNaN(asked) ? FONT * Math.max(1, room) : asked);
        for (int tries = 1; ; tries++, em *= 0.85) {
            Paragraph foot = Paragraph.of(
                    surface,
                    caption,
                    new Surface.Type(0.8 * em, false, options.theme().colour(ColourRole.SOFT)),
                    width - 2.4 * em);
            double bottom = height - 0.4 * em - (caption.isEmpty() ? 0 : foot.height() + 0.4 * em);
            List<PlotLayout> plots = grid(
                    surface,
                    figure,
                    Shapes.box(0.4 * em, 0.4 * em, width - 0.8 * em, bottom - 0.4 * em),
                    options.theme(),
                    em);
            // On paper, type much smaller than was meant is worse than a crowded plot.
            if (tries == (Double.isNaN(asked) ? TRIES : 3)
                    || options.lettering().fixed()
                    || plots.stream().noneMatch(PlotLayout::isCramped)) {
                plots.forEach(PlotLayout::draw);
                foot.draw(surface, 1.2 * em, bottom, Surface.Anchor.LEFT);
                return 72 * em / options.dpi();
            }
        }
    }

    private static List<PlotLayout> grid(Surface surface, Figure figure, Rectangle2D page, Theme theme, double em) {
        return IntStream.range(0, figure.plots().size())
                .mapToObj(k -> {
                    Box box = figure.box(k, page.getWidth(), page.getHeight());
                    return new PlotLayout(
                            surface,
                            figure.plots().get(k),
                            Shapes.box(page.getX() + box.x(), page.getY() + box.y(), box.width(), box.height()),
                            theme,
                            em);
                })
                .toList();
    }
}
