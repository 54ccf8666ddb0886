package rankone.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import rankone.Runs;
import rankone.app.state.Preferences;
import rankone.experiment.store.Workspace;

class StateStoreTest {
    /** The locks last until the JVM ends, and Windows cannot delete a file that is locked. */
    @Test
    void twoWindowsKeepTheirOwnExperiments(@TempDir(cleanup = CleanupMode.NEVER) Path folder) {
        StateStore first = new StateStore(folder).forNewWindow();
        StateStore second = new StateStore(folder).forNewWindow();
        first.save(Workspace.of(Runs.experiment("size=4")));
        second.save(Workspace.of(Runs.experiment("size=5")));
        assertThat(new StateStore(folder).restore(null).workspaces().open().experiment())
                .isEqualTo(Runs.experiment("size=4"));
        assertThat(new StateStore(folder, 2).restore(null).workspaces().open().experiment())
                .isEqualTo(Runs.experiment("size=5"));
    }

    @Test
    void eachOfTwoWindowsWritesOnlyThePreferencesThatItChanged(@TempDir Path folder) {
        Preferences start = Preferences.DEFAULT;
        new StateStore(folder)
                .save(
                        new Preferences(true, 1, List.of(), Map.of(), new Preferences.Studied(Set.of("flow"), ""), ""),
                        start);
        new StateStore(folder, 2)
                .save(
                        new Preferences(
                                false,
                                1,
                                List.of(),
                                Map.of("dpi", "150"),
                                new Preferences.Studied(Set.of("cost"), ""),
                                ""),
                        start);
        assertThat(new StateStore(folder).restore(null).preferences())
                .isEqualTo(new Preferences(
                        true,
                        1,
                        List.of(),
                        Map.of("dpi", "150"),
                        new Preferences.Studied(Set.of("flow", "cost"), ""),
                        ""));
    }
}
