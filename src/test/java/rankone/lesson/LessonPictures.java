package rankone.lesson;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import rankone.app.model.LessonFigures;
import rankone.experiment.store.Lesson;
import rankone.plot.ColourRole;
import rankone.plot.Plot;
import rankone.render.AwtSurface;
import rankone.render.Frame;
import rankone.render.Palette;
import rankone.render.Surface;
import rankone.render.Theme;

/** The gallery's pictures of the lessons. A tool writes them, and a test holds them to the runs. */
public final class LessonPictures {
    private static final int WIDTH = 280;
    private static final int HEIGHT = 140;

    private LessonPictures() {}

    public static void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (String name : Lessons.NAMES) {
            Plot plot = LessonFigures.figureOf(Lessons.open(name)).plots().get(0);
            ImageIO.write(
                    draw(plot, Theme.LIGHT),
                    "png",
                    folder.resolve(name + ".png").toFile());
            ImageIO.write(
                    draw(plot, Theme.DARK),
                    "png",
                    folder.resolve(name + "-dark.png").toFile());
        }
    }

    static BufferedImage draw(Plot plot, Theme theme) {
        int width = Double.isNaN(plot.aspect()) ? WIDTH : (int) Math.min(WIDTH, HEIGHT * plot.aspect());
        BufferedImage image = new BufferedImage(width, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Surface surface = new AwtSurface(image.createGraphics());
        surface.fill(new Rectangle2D.Double(0, 0, width, HEIGHT), theme.colour(ColourRole.PAPER));
        Frame.paint(plot, surface, width, HEIGHT, new Palette(theme, 15, 1), false);
        return image;
    }

    /** The share of pixels in which a stored picture clearly differs from a fresh one. */
    static double difference(Lesson lesson, Plot plot, Theme theme) throws IOException {
        BufferedImage stored =
                ImageIO.read(Lessons.picture(lesson, theme == Theme.DARK).orElseThrow());
        BufferedImage fresh = draw(plot, theme);
        int width = fresh.getWidth();
        return IntStream.range(0, width * HEIGHT)
                        .filter(k -> Math.abs((stored.getRGB(k % width, k / width) & 255)
                                        - (fresh.getRGB(k % width, k / width) & 255))
                                > 60)
                        .count()
                / (double) (width * HEIGHT);
    }
}
