package rankone.render.file;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rankone.experiment.Codec;
import rankone.experiment.store.Author;
import rankone.experiment.store.FigureChoices;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.io.AtomicFile;
import rankone.io.picture.Carried;
import rankone.plot.Figure;
import rankone.render.ExportOptions;
import rankone.render.FigureImage;
import rankone.render.FigureLayout;
import rankone.render.Surface;

/** The kinds of file that a figure is drawn into. */
public enum FileType {
    PNG,
    PDF,
    SVG,
    GIF;

    public String extension() {
        return Codec.word(this);
    }

    public static Optional<FileType> of(Path file) {
        return Arrays.stream(values())
                .filter(type -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + type.extension()))
                .findFirst();
    }

    /**
     * Writes one still figure, which carries the workspace and the choices that it was drawn with. A failed write
     * leaves the old file whole.
     */
    public void write(Path file, Figure figure, Workspace workspace, ExportOptions options, FigureChoices choices) {
        write(file, figure, workspace, options, choices, null);
    }

    /** Writes one still figure, which is a hand-in if it has an author. */
    public void write(
            Path file,
            Figure figure,
            Workspace workspace,
            ExportOptions options,
            FigureChoices choices,
            @Nullable Author author) {
        if (this == GIF) {
            throw new IllegalStateException("a GIF has frames");
        }
        Map<Carried, String> carried = new EnumMap<>(
                Map.of(Carried.CHOICES, choices.json(), Carried.EXPERIMENT, WorkspaceFiles.text(file, workspace)));
        if (author != null) {
            carried.put(Carried.AUTHOR, author.json());
        }
        String title = figure.plots().get(0).title();
        Consumer<Surface> drawing = surface -> FigureLayout.draw(surface, figure, workspace.experiment(), options);
        AtomicFile.write(file, out -> {
            try {
                switch (this) {
                    case PDF -> PdfSurface.write(out, options, title, carried, drawing);
                    case SVG -> SvgSurface.write(file, out, options, title, carried, drawing);
                    default ->
                        FigureImage.draw(figure, workspace.experiment(), options)
                                .write(out, carried);
                }
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
    }
}
