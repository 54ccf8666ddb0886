package rankone.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.experiment.batch.Progress;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.View;
import rankone.figure.catalogue.Figures;
import rankone.figure.catalogue.Pages;

class PagesIT {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "size=5",
                "size=5 advection=uniform",
                "size=5 reference=off",
                "size=5 step=certified",
                "problem=svd size=4",
                "problem=pde size=7",
                "problem=pde size=7 field=wind",
                "problem=pde size=2000 max-terms=2",
                "problem=pde size=7 dim=3 max-terms=3",
                "problem=pde size=7 dim=3 field=wind max-terms=3",
                "problem=blocks size=5 max-terms=3",
                "problem=blocks size=5 max-terms=3 reference=off",
                "problem=dumbbell max-terms=2 max-sweeps=1",
                "problem=chain springs=2 max-terms=3"
            })
    void whateverIsOfferedHasSomethingToShow(String settings) {
        View view = View.DEFAULT.with(Map.of("seeds", "2", "repeats", "1", "vary", "max-terms=1,2"));
        FigureInput input = FigureInput.of(
                Workspace.of(Runs.experiment(settings.split(" ", -1))).with(view));
        for (Page.Tab tab : Page.Tab.values()) {
            List<Page> offered = tab.pages().stream()
                    .filter(page -> Pages.isOffered(page, input.result()))
                    .toList();
            assertThat(offered).as(tab.name()).isNotEmpty();
            offered.stream()
                    .flatMap(page -> Pages.figures(page, input.result()).stream())
                    .distinct()
                    .forEach(kind -> assertThat(kind.build(Figures.prepare(kind, input, Progress.NONE))
                                    .isEmpty())
                            .as(kind.word())
                            .isFalse());
        }
    }
}
