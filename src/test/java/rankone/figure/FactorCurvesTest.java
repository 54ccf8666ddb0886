package rankone.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.Runs;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.figure.terms.FactorCurvesFigure;
import rankone.plot.Figure;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.Style;

class FactorCurvesTest {
    private static Figure figure(View view, String... settings) {
        return FactorCurvesFigure.FACTOR_CURVES.build(FigureInput.of(Runs.run(settings), view));
    }

    @Test
    void theCurvesOfACoolingSineAreThatSineAndAnExponential() {
        List<Plot> panels = figure(View.DEFAULT, "problem=heat", "rhs=0", "initial=sin(pi*x)")
                .plots();
        Layer.Series shape = panels.get(0).layers(Layer.Series.class).get(0);
        Layer.Series history = panels.get(1).layers(Layer.Series.class).get(0);
        assertThat(shape.y())
                .containsExactly(
                        Arrays.stream(shape.x()).map(x -> Math.sin(Math.PI * x)).toArray(), within(1e-9));
        assertThat(history.y())
                .containsExactly(
                        Arrays.stream(history.x())
                                .map(t -> Math.exp(-Math.PI * Math.PI * (t - 0.001)))
                                .toArray(),
                        within(3e-3));
        assertThat(List.of(shape.style().label(), history.style().label())).containsExactly("X₁", "T₁");
    }

    @Test
    void aLaterTermIsShownWithThoseBeforeIt() {
        assertThat(figure(View.DEFAULT.with(ViewSettings.TERM, 6))
                        .plots()
                        .get(1)
                        .legend())
                .extracting(Style::label)
                .containsExactly("s₃", "s₄", "s₅", "s₆");
    }

    @ParameterizedTest
    @CsvSource({
        "problem=svd, 2",
        "problem=pde dim=3, 3",
        "problem=pde dim=20, 6",
        "problem=heat conductivity-range=1;2, 3",
        "problem=blocks size=5, 4",
        "problem=dumbbell, 2",
        "problem=chain springs=3, 3"
    })
    void everyProblemHasAPanelForEachDirectionThatIsACurve(String settings, int panels) {
        assertThat(figure(View.DEFAULT, (settings + " max-terms=2").split(" ")).plots())
                .hasSize(panels)
                .allMatch(plot -> plot.legend().size() == 2);
    }
}
