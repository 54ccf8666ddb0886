package rankone.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.experiment.Experiment;
import rankone.experiment.view.View;
import rankone.figure.FigureInput;
import rankone.figure.catalogue.Figures;
import rankone.plot.Figure;
import rankone.plot.Gallery;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.render.FigureImage;

/** What an exported figure has that the window's has not, and the other way round. */
class PrintTest {
    private static Plot onScreen(String figure, String... settings) {
        return Figures.named(figure)
                .build(FigureInput.of(Runs.run(settings), View.DEFAULT))
                .plots()
                .get(0);
    }

    private static Plot printed(Plot plot, Map<String, String> choices) {
        return new Edits(ExportSettings.choices(choices))
                .apply(Figure.of(plot))
                .plots()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    seed-curve         | problem=pde & size=7 & seed=ones      | Draw over it.  | starts from this seed.
    conductivity-error | problem=heat & size=7 & conductivity-range=1,5 & max-terms=2 | Drag the ring | is off by
    conductivities     | problem=blocks & size=5 & max-terms=2 | Drag a slider. | One run has solved
    range-error        | problem=blocks & size=5 & max-terms=2 | Watch this     | the worst of the 16 corners
    """)
    void aPrintKeepsTheFactsAndLeavesOutTheCoaching(String figure, String settings, String coaching, String fact) {
        Plot shown = onScreen(figure, settings.split(" & "));
        assertThat(shown.note()).contains(coaching, fact);
        assertThat(printed(shown, Map.of()).note())
                .contains(fact)
                .doesNotContain(coaching)
                .doesNotStartWith(" ")
                .doesNotEndWith(" ");
        assertThat(printed(shown, Map.of("subtitle", coaching)).note()).isEqualTo(coaching);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mode", "modes", "sum"})
    void inBlackAndWhiteZeroIsTheMiddleGreyOfEveryMode(String figure) {
        // The first term has one sign, and the later ones have both.
        Plot plot = printed(
                onScreen(figure, "problem=pde", "size=7", figure.equals("mode") ? "max-terms=1" : "max-terms=3"),
                Map.of("theme", "bw"));
        assertThat(Stream.concat(
                                plot.layers(Layer.Heatmap.class).stream(),
                                plot.layers(Gallery.class).stream()
                                        .flatMap(gallery -> gallery.tiles().stream())
                                        .map(Gallery.Tile::map))
                        .map(map -> map.colours().position(0)))
                .containsOnly(0.5);
    }

    @Test
    void printedModesHaveAColourBarInUnitsOfTheirAmplitudes() {
        Plot shown = onScreen("modes", "size=3");
        Plot plot = printed(shown, Map.of());
        assertThat(shown.colours()).isEmpty();
        assertThat(plot.colours().map(bar -> List.of(bar.low(), bar.high()))).contains(List.of(-1.0, 1.0));
        assertThat(plot.note()).contains("amplitude");
        assertThatThrownBy(() -> printed(shown, Map.of("colour-range", "0,1")))
                .hasMessageContaining("its own colour scale");
    }

    @Test
    void theAmplitudesAreDrawn() {
        // The two pictures have the same colours, so only the number under them can differ.
        List<int[]> images = Stream.of("rhs=[2 0; 0 0]", "rhs=[4 0; 0 0]")
                .map(rhs -> FigureImage.draw(
                                Figure.of(printed(onScreen("modes", "problem=svd", rhs), Map.of())),
                                Experiment.DEFAULT,
                                ExportRequest.FIRST
                                        .with("dimensions", "400x300px")
                                        .options())
                        .pixels())
                .toList();
        assertThat(Arrays.equals(images.get(0), images.get(1))).isFalse();
    }
}
