package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.PixelReader;
import javafx.scene.paint.Color;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.app.state.Preferences;
import rankone.chart.PlotView;
import rankone.chart.Toolkit;
import rankone.experiment.Change;
import rankone.experiment.view.ViewSettings;
import rankone.lesson.Lessons;
import rankone.plot.ColourRole;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.render.AwtSurface;
import rankone.render.PlotLayout;
import rankone.render.Surface;
import rankone.render.Theme;

/** The screen and an export show the same plot: its plotting area, its axes and its legend. */
class SameOnScreenIT extends WindowFixture {
    /** Colours that differ by no more than this in each channel count as the same. */
    private static final int SAME_COLOUR = 40;

    /**
     * The two toolkits place and smooth letters differently, so a mark outside the plotting area may move by this many
     * pixels.
     */
    private static final int SHIFT = 2;

    /** A whole plot as an image, with the places of its plotting area and of its legend. */
    private record Drawn(BufferedImage image, Rectangle area, Rectangle legend) {}

    private int paper;

    @ParameterizedTest
    @CsvSource({
        "plateau, energy, LIGHT",
        "missed-triplet, triplets, DARK",
        "plateau, mode, LIGHT",
        "saddle, seed-map, DARK",
        "gradient-field, solution, LIGHT"
    })
    void theScreenAndAnExportAgreeOnPixels(String lesson, String figure, Theme theme) {
        interact(() -> model.preferences().set(Preferences.DEFAULT.withDark(theme == Theme.DARK)));
        load(Lessons.open(lesson)
                .withLesson(null)
                .with(Change.of(ViewSettings.FIGURE, figure).and(ViewSettings.ENLARGED, true)));
        paper = theme.colour(ColourRole.PAPER);
        PlotView view = view(figure);
        Plot plot = plot(figure);
        Drawn screen = Toolkit.call(() -> onScreen(view));
        Drawn export = exported(plot, theme, screen.area.width, screen.area.height);

        comparePlottingAreas(screen, export);
        int width = screen.area.width;
        int height = screen.area.height;
        compareMarks("the x axis", screen, export, new Rectangle(-8, height + 2, width + 16, 38));
        compareMarks("the y axis", screen, export, new Rectangle(-screen.area.x, 0, screen.area.x - 2, height));
        if (plot.colours().isPresent()) {
            compareMarks("the colour bar", screen, export, new Rectangle(width + 2, 0, 60, height));
        }
        if (!plot.legend().isEmpty()) {
            // A legend is broken into rows at the width of the whole plot, which on screen is that of the card.
            Drawn wide = exported(plot, theme, screen.legend.width - 60, height);
            compareMarks("the legend", marks(screen.image, screen.legend), marks(wide.image, wide.legend), true);
        }
    }

    private Drawn onScreen(PlotView view) {
        SnapshotParameters onPaper = new SnapshotParameters();
        onPaper.setFill(Color.web(Integer.toHexString(paper).substring(2)));
        Bounds whole = view.getBoundsInParent();
        PixelReader pixels = view.snapshot(onPaper, null).getPixelReader();
        BufferedImage image =
                new BufferedImage((int) whole.getWidth(), (int) whole.getHeight(), BufferedImage.TYPE_INT_ARGB);
        for (int x = 0; x < image.getWidth(); x++) {
            for (int y = 0; y < image.getHeight(); y++) {
                image.setRGB(x, y, pixels.getArgb(x, y));
            }
        }
        return new Drawn(image, placeOf(view, ".chart-canvas"), placeOf(view, ".legend"));
    }

    private static Rectangle placeOf(PlotView view, String selector) {
        Node part = view.lookup(selector);
        Bounds box = view.sceneToLocal(part.localToScene(part.getLayoutBounds()));
        Bounds whole = view.getBoundsInLocal();
        return new Rectangle(
                (int) Math.round(box.getMinX() - whole.getMinX()),
                (int) Math.round(box.getMinY() - whole.getMinY()),
                (int) box.getWidth(),
                (int) box.getHeight());
    }

    private Drawn exported(Plot plot, Theme theme, int width, int height) {
        BufferedImage page = new BufferedImage(width + 400, height + 400, BufferedImage.TYPE_INT_ARGB);
        Surface surface = new AwtSurface(page.createGraphics());
        surface.fill(new Rectangle2D.Double(0, 0, page.getWidth(), page.getHeight()), paper);
        Plot free = new Plot(plot.title(), "", plot.x(), plot.y(), plot.layers(), Double.NaN, null);
        Rectangle2D box = new Rectangle2D.Double(0, 0, width + 100, height + 100);
        PlotLayout layout = new PlotLayout(surface, free, box, theme, 13);
        for (int pass = 0; pass < 4; pass++) {
            box.setRect(
                    0,
                    0,
                    box.getWidth() + width - layout.area().getWidth(),
                    box.getHeight() + height - layout.area().getHeight());
            layout = new PlotLayout(surface, free, box, theme, 13);
        }
        assertThat(new double[] {layout.area().getWidth(), layout.area().getHeight()})
                .containsExactly(width, height);
        layout.draw();
        // The legend has the room that a plot without one gives to its plotting area.
        int legend = (int) new PlotLayout(surface, free.with(new Layer.Key(List.of())), box, theme, 13)
                        .area()
                        .getHeight()
                - height;
        return new Drawn(
                page,
                layout.area().getBounds(),
                new Rectangle(0, (int) box.getHeight() - legend, (int) box.getWidth(), legend));
    }

    private void comparePlottingAreas(Drawn screen, Drawn export) {
        long inked = 0;
        long different = 0;
        for (int x = 2; x < screen.area.width - 2; x++) {
            for (int y = 2; y < screen.area.height - 2; y++) {
                int exported = export.image.getRGB(export.area.x + x, export.area.y + y);
                inked += distance(exported, paper) > SAME_COLOUR ? 1 : 0;
                different += distance(exported, screen.image.getRGB(screen.area.x + x, screen.area.y + y)) > SAME_COLOUR
                        ? 1
                        : 0;
            }
        }
        assertThat(inked).isGreaterThan(1000);
        assertThat((double) different / inked).isLessThan(0.05);
    }

    /** Compares a part that is given relative to the plotting area. */
    private void compareMarks(String what, Drawn screen, Drawn export, Rectangle part) {
        compareMarks(what, marksBeside(screen, part), marksBeside(export, part), false);
    }

    private Set<Point> marksBeside(Drawn drawn, Rectangle part) {
        return marks(drawn.image, new Rectangle(drawn.area.x + part.x, drawn.area.y + part.y, part.width, part.height));
    }

    /** The pixels of a part of an image that are not paper, relative to that part. */
    private Set<Point> marks(BufferedImage image, Rectangle part) {
        Rectangle inside = part.intersection(new Rectangle(image.getWidth(), image.getHeight()));
        Set<Point> marks = new HashSet<>();
        for (int x = inside.x; x < inside.getMaxX(); x++) {
            for (int y = inside.y; y < inside.getMaxY(); y++) {
                if (distance(image.getRGB(x, y), paper) > SAME_COLOUR) {
                    marks.add(new Point(x - part.x, y - part.y));
                }
            }
        }
        return marks;
    }

    private static void compareMarks(String what, Set<Point> screen, Set<Point> export, boolean centred) {
        assertThat(screen).as(what).hasSizeGreaterThan(100);
        Set<Point> shown = centred ? aroundTheirCentre(screen) : screen;
        Set<Point> drawn = centred ? aroundTheirCentre(export) : export;
        assertThat(Math.max(shareFarFrom(shown, drawn), shareFarFrom(drawn, shown)))
                .as(what)
                .isLessThan(0.02);
    }

    private static Set<Point> aroundTheirCentre(Set<Point> marks) {
        Rectangle box = new Rectangle(marks.iterator().next());
        marks.forEach(box::add);
        return marks.stream()
                .map(mark -> new Point(mark.x - (int) box.getCenterX(), mark.y - (int) box.getCenterY()))
                .collect(Collectors.toSet());
    }

    private static double shareFarFrom(Set<Point> marks, Set<Point> others) {
        int side = 2 * SHIFT + 1;
        return marks.stream()
                        .filter(mark -> IntStream.range(0, side * side)
                                .noneMatch(k -> others.contains(
                                        new Point(mark.x + k / side - SHIFT, mark.y + k % side - SHIFT))))
                        .count()
                / (double) marks.size();
    }

    private static int distance(int a, int b) {
        int largest = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            largest = Math.max(largest, Math.abs((a >> shift & 255) - (b >> shift & 255)));
        }
        return largest;
    }
}
