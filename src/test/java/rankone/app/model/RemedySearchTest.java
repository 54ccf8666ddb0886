package rankone.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.Test;
import rankone.Runs;
import rankone.app.task.ManualScheduler;
import rankone.experiment.Experiment;
import rankone.experiment.Settings;

class RemedySearchTest {
    private static final Experiment MISSES = Runs.experiment("problem=svd", "size=3", "rhs=geometric(0.5)", "blind=1");
    private static final Experiment GREEN = Runs.experiment("size=3");

    private final ManualScheduler scheduler = new ManualScheduler();
    private final Runner runner = new Runner(scheduler, resolved -> {});
    private final BooleanProperty dragging = new SimpleBooleanProperty();
    private final RemedySearch search = new RemedySearch(scheduler, runner, dragging);

    private void run(Experiment experiment) {
        runner.request(experiment);
        scheduler.settle();
    }

    @Test
    void aGreenRunStartsNoSearch() {
        run(GREEN);
        scheduler.elapse();
        assertThat(scheduler.background).isEmpty();
        assertThat(search.searching().get()).isFalse();
    }

    @Test
    void theSearchWaitsUntilTheSettingsRest() {
        run(MISSES);
        assertThat(search.searching().get()).isTrue();
        assertThat(scheduler.background).isEmpty();
        scheduler.elapse();
        scheduler.settle();
        assertThat(search.found().get().orElseThrow().change().sets(Settings.BLIND))
                .isTrue();
        assertThat(search.searching().get()).isFalse();
    }

    @Test
    void theSearchWaitsUntilADragHasEnded() {
        dragging.set(true);
        run(MISSES);
        scheduler.elapse();
        assertThat(scheduler.background).isEmpty();
        dragging.set(false);
        scheduler.elapse();
        assertThat(scheduler.background).hasSize(1);
    }

    @Test
    void aRemedyForAnEarlierRunIsNeverShown() {
        run(MISSES);
        scheduler.elapse();
        scheduler.compute();
        run(GREEN);
        assertThat(search.found().get()).isEmpty();
    }
}
