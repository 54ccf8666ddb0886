package rankone.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.stream.Collectors;
import rankone.experiment.Experiment;
import rankone.io.picture.Carried;
import rankone.io.picture.Png;
import rankone.plot.Figure;

/**
 * A figure as rows of ARGB pixels. It is drawn afresh at full size, on any thread, and no screen has a say in it.
 *
 * @param points the size that its type came to have
 */
public record FigureImage(int[] pixels, int width, int height, double dpi, double points) {
    public static FigureImage draw(Figure figure, Experiment experiment, ExportOptions options) {
        BufferedImage image =
                new BufferedImage(options.pixelWidth(), options.pixelHeight(), BufferedImage.TYPE_INT_ARGB);
        double points = FigureLayout.draw(new AwtSurface(image.createGraphics()), figure, experiment, options);
        return new FigureImage(
                ((DataBufferInt) image.getRaster().getDataBuffer()).getData(),
                image.getWidth(),
                image.getHeight(),
                options.dpi(),
                points);
    }

    /** Writes a PNG that carries these texts, and so opens again. */
    public void write(OutputStream out, Map<Carried, String> carried) throws IOException {
        Png.write(
                out,
                pixels,
                width,
                height,
                dpi,
                carried.entrySet().stream()
                        .collect(Collectors.toMap(text -> text.getKey().keyword(), Map.Entry::getValue)));
    }
}
