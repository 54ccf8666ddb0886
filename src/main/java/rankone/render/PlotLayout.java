package rankone.render;

import java.awt.geom.Rectangle2D;
import java.util.List;
import rankone.plot.Axis;
import rankone.plot.ColourRole;
import rankone.plot.ColourScale;
import rankone.plot.Layer;
import rankone.plot.Plot;

/**
 * Lays out and draws one exported plot: its title and note, the axes around the plotting area, and the legend under
 * them.
 */
public final class PlotLayout {
    /** The sizes of notes and legends, and of text within the plot, in em. */
    static final double SMALL = 0.88;

    private static final double INNER = 0.923;

    private final Plot plot;
    private final StylePainter stylePainter;
    private final double em;
    private final Rectangle2D box;
    private final Paragraph title;
    private final Paragraph note;
    private final LegendLayout legend;
    private final Rectangle2D room;
    private Rectangle2D area;

    /** Lays out a plot within a box. {@code em} is the size of the title. */
    public PlotLayout(Surface surface, Plot plot, Rectangle2D outer, Theme theme, double em) {
        this.plot = plot;
        this.em = em;
        stylePainter = new StylePainter(surface, new Palette(theme, INNER * em, 1));
        box = Shapes.box(
                outer.getX() + 0.8 * em,
                outer.getY() + 0.65 * em,
                outer.getWidth() - 1.6 * em,
                outer.getHeight() - 1.1 * em);
        title = Paragraph.of(
                surface, plot.title(), new Surface.Type(em, true, theme.colour(ColourRole.TEXT)), box.getWidth());
        note = Paragraph.of(
                surface,
                plot.note(),
                new Surface.Type(plot.isEmpty() ? em : SMALL * em, false, theme.colour(ColourRole.SOFT)),
                box.getWidth() - (plot.isEmpty() ? 4 * em : 0));
        legend = new LegendLayout(stylePainter, em, plot, box.getWidth());
        double head = title.height() + note.height() + 0.8 * em;
        for (Layer.Reserve reserve : plot.layers(Layer.Reserve.class)) {
            head = Math.max(
                    head, tallest(reserve.titles(), title.type()) + tallest(reserve.notes(), note.type()) + 0.8 * em);
        }
        room = Shapes.box(
                box.getX(), box.getY() + head, box.getWidth() - 0.7 * em, box.getHeight() - head - legend.height());
        area = room;
        // An axis's thickness depends on its length, through its ticks and the lines of its label, so the fit is
        // repeated.
        for (int pass = 0; pass < 4; pass++) {
            area = fit();
        }
    }

    private double tallest(List<String> texts, Surface.Type type) {
        return texts.stream()
                .mapToDouble(text -> Paragraph.of(stylePainter.surface(), text, type, box.getWidth())
                        .height())
                .max()
                .orElse(0);
    }

    private List<AxisLayout> axes() {
        return List.of(
                new AxisLayout(stylePainter, em, plot.x(), AxisLayout.Side.BOTTOM, area.getWidth()),
                new AxisLayout(stylePainter, em, plot.y(), AxisLayout.Side.LEFT, area.getHeight()),
                new AxisLayout(
                        stylePainter,
                        em,
                        plot.colours().map(ColourScale::axis).orElse(Axis.HIDDEN),
                        AxisLayout.Side.RIGHT,
                        area.getHeight()));
    }

    private Rectangle2D fit() {
        List<AxisLayout> axes = axes();
        double across = Math.max(
                1, room.getWidth() - axes.get(1).thickness() - axes.get(2).thickness());
        double down = Math.max(1, room.getHeight() - axes.get(0).thickness());
        boolean free = Double.isNaN(plot.aspect());
        double height = Math.floor(free ? down : Math.min(down, across / plot.aspect()));
        double width = Math.rint(free ? across : height * plot.aspect());
        return Shapes.box(
                Math.rint(room.getX() + axes.get(1).thickness() + (across - width) / 2),
                Math.rint(room.getY() + (down - height) / 2),
                width,
                height);
    }

    /** Where the layers are painted. */
    public Rectangle2D area() {
        return area;
    }

    /** Whether its text leaves the chart too little room. */
    boolean isCramped() {
        return plot.isEmpty()
                ? title.height() + note.height() > box.getHeight()
                : room.getHeight() < 0.55 * box.getHeight()
                        || Math.min(box.getWidth() / 1.55, room.getHeight())
                                < (plot.x().scale() == Axis.Scale.HIDDEN && !Double.isNaN(plot.aspect()) ? 5 : 12) * em;
    }

    public void draw() {
        Surface surface = stylePainter.surface();
        title.draw(surface, box.getX(), box.getY(), Surface.Anchor.LEFT);
        if (plot.isEmpty()) {
            note.draw(surface, box.getCenterX(), box.getCenterY() - note.height() / 2, Surface.Anchor.CENTRE);
            return;
        }
        note.draw(surface, box.getX(), box.getY() + title.height() + 0.1 * em, Surface.Anchor.LEFT);
        List<AxisLayout> axes = axes();
        axes.subList(plot.hasUprightGrid() ? 0 : 1, plot.hasGrid() ? 2 : 1).forEach(axis -> axis.drawGrid(area));
        surface.within(
                area,
                () -> Frame.paint(plot, surface, area.getWidth(), area.getHeight(), stylePainter.palette(), true));
        double bar = Math.rint(AxisLayout.BAR * em);
        plot.colours()
                .ifPresent(scale -> stylePainter.colourBar(
                        scale,
                        Shapes.box(
                                area.getMaxX() + Math.rint(0.42 * bar),
                                area.getY(),
                                bar - Math.rint(0.42 * bar),
                                area.getHeight())));
        axes.forEach(axis -> axis.draw(area));
        legend.draw(box.getCenterX(), area.getMaxY() + axes.get(0).thickness());
    }
}
