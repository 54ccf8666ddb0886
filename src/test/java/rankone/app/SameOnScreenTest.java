package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.app.model.Preferences;
import rankone.chart.PlotView;
import rankone.chart.Toolkit;
import rankone.experiment.Change;
import rankone.experiment.view.ViewSettings;
import rankone.lesson.Lessons;
import rankone.plot.ColourRole;
import rankone.plot.Plot;
import rankone.render.AwtSurface;
import rankone.render.PlotLayout;
import rankone.render.Surface;
import rankone.render.Theme;

/** The screen and an export show the same plot. */
class SameOnScreenTest extends WindowFixture {
    @ParameterizedTest
    @CsvSource({
        "plateau, energy, LIGHT",
        "missed-triplet, triplets, DARK",
        "plateau, mode, LIGHT",
        "saddle, seed-map, DARK",
        "gradient-field, solution, LIGHT"
    })
    void thePlottingAreasAgreeOnPixels(String lesson, String figure, Theme theme) {
        interact(() -> model.preferences().set(Preferences.DEFAULT.withDark(theme == Theme.DARK)));
        load(Lessons.open(lesson)
                .withLesson(null)
                .with(Change.of(ViewSettings.FIGURE, figure).and(ViewSettings.ENLARGED, true)));
        PlotView view = view(figure);
        SnapshotParameters onPaper = new SnapshotParameters();
        onPaper.setFill(
                Color.web(Integer.toHexString(theme.colour(ColourRole.PAPER)).substring(2)));
        Image screen = Toolkit.call(() -> view.lookup(".chart-canvas").snapshot(onPaper, null));
        BufferedImage export =
                exportOfTheSameSize(plot(figure), theme, (int) screen.getWidth(), (int) screen.getHeight());
        long inked = 0;
        long different = 0;
        for (int x = 2; x < export.getWidth() - 2; x++) {
            for (int y = 2; y < export.getHeight() - 2; y++) {
                int shown = screen.getPixelReader().getArgb(x, y);

                inked += distance(export.getRGB(x, y), theme.colour(ColourRole.PAPER)) > 40 ? 1 : 0;
                different += distance(export.getRGB(x, y), shown) > 40 ? 1 : 0;
            }
        }
        assertThat(inked).isGreaterThan(1000);
        assertThat((double) different / inked).isLessThan(0.05);
    }

    private static BufferedImage exportOfTheSameSize(Plot plot, Theme theme, int width, int height) {
        BufferedImage page = new BufferedImage(width + 400, height + 400, BufferedImage.TYPE_INT_ARGB);
        Surface surface = new AwtSurface(page.createGraphics());
        surface.fill(new Rectangle2D.Double(0, 0, page.getWidth(), page.getHeight()), theme.colour(ColourRole.PAPER));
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
        return page.getSubimage((int) layout.area().getX(), (int) layout.area().getY(), width, height);
    }

    private static int distance(int a, int b) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)))
                .max()
                .orElseThrow();
    }
}
