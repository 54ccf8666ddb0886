package rankone.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.Runs;
import rankone.experiment.view.View;
import rankone.figure.FigureInput;
import rankone.figure.catalogue.Figures;
import rankone.plot.Figure;
import rankone.plot.Plot;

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
    conductivities     | problem=blocks & size=5 & max-terms=2 | Drag a slider. | One run has solved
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
}
