package rankone.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.experiment.store.WorkspaceReader;
import rankone.experiment.view.ViewSettings;

/** The rectangle and the heat problem in saved files and exported figures. */
class ExercisesInFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"matrix", "pde", "blocks"})
    void anExperimentThatUsesNeitherOfThemIsSavedWithoutTheirKeys(String problem, @TempDir Path folder) {
        Workspace workspace = Workspace.of(Runs.experiment("problem=" + problem));
        assertThat(WorkspaceFiles.text(folder.resolve("a.json"), workspace))
                .doesNotContain(
                        "domain",
                        "left",
                        "\"right\"",
                        "bottom",
                        "\"top\"",
                        "initial",
                        "conductivity",
                        "duration",
                        "steps",
                        "time");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem=pde & domain=0,2; -1,1 & top=sin(x) & left=insulated & right=flux(y) & bottom=2",
                "problem=heat & domain=1,2 & initial=x & left=t & duration=2 & steps=7 & conductivity=2 & conductivity-range=1,3"
            })
    void oneThatUsesThemOpensAgain(String settings, @TempDir Path folder) {
        Workspace workspace =
                Workspace.of(Runs.experiment(settings.split(" & "))).with(Change.of(ViewSettings.TIME, 0.5));
        assertThat(WorkspaceReader.read(WorkspaceFiles.text(folder.resolve("a.json"), workspace)))
                .isEqualTo(workspace);
    }
}
