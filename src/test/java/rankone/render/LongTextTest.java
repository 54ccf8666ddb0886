package rankone.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.experiment.Result;
import rankone.experiment.store.Workspace;
import rankone.export.Edits;
import rankone.export.ExportSettings;
import rankone.export.PageSize;
import rankone.figure.FigureInput;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.plot.Figure;
import rankone.render.file.FileType;

/** A user's words stay within the picture, or get a warning. */
class LongTextTest {
    private static final String LONG = "The relative error of the sum against the exact solution, term by term";

    /** The number of pixels in the outermost ring of an image that differ from its corner. */
    private static long inkAtTheEdge(FigureImage image) {
        return IntStream.range(0, image.pixels().length)
                .filter(k -> k % image.width() == 0
                        || k % image.width() == image.width() - 1
                        || k / image.width() == 0
                        || k / image.width() == image.height() - 1)
                .filter(k -> image.pixels()[k] != image.pixels()[0])
                .count();
    }

    @ParameterizedTest
    @ValueSource(strings = {"y-label", "x-label", "title", "subtitle", "legend"})
    void aLongTextStaysWithinASmallFigure(String part) {
        Result result = Runs.run("size=5");
        for (String text : List.of(LONG, LONG.repeat(2).replace(" ", "_"))) {
            Map<String, String> looks = Map.of(part, text, "dimensions", "8.5x6.8cm");
            Figure figure = new Edits(ExportSettings.choices(looks))
                    .apply(ConvergenceFigures.RESIDUAL.build(FigureInput.of(result, Workspace.DEFAULT.view())));
            assertThat(inkAtTheEdge(
                            FigureImage.draw(figure, result.experiment(), PageSize.options(looks, FileType.PNG))))
                    .isZero();
        }
    }

    @Test
    void lettersThatNoFontHasAreNamed() {
        // This character has no meaning in Unicode, so no font has it.
        String unassigned = Character.toString(0x50001);
        assertThat(Typeface.warning(Stream.of("Énergie σ₁", "a " + unassigned)).orElseThrow())
                .contains("“" + unassigned + "”");
        assertThat(Typeface.warning(Stream.of("Énergie σ₁"))).isEmpty();
    }
}
