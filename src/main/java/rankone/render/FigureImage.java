package rankone.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.file.Path;
import rankone.experiment.Experiment;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.plot.Figure;

/** A figure as rows of ARGB pixels. It is drawn afresh at full size, on any thread, and no screen has a say in it.
 *
 * @param points the size that its type came to have */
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

    /** Writes a PNG that carries the workspace, and so opens again. */
    public void write(Path file, Workspace workspace) {
        WorkspaceFiles.savePng(file, workspace, pixels, width, height, dpi);
    }
}
