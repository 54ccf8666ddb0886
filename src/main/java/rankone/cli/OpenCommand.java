package rankone.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import rankone.InputException;
import rankone.app.Launcher;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.store.CourseFile;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.experiment.view.ViewSettings;
import rankone.figure.catalogue.Figures;

/** The command that opens the window on an experiment. */
@Command(
        name = "open",
        description = "Open the window on an experiment.",
        modelTransformer = ExperimentCommand.SettingFlags.class,
        footer = {
            "  rankone open --lesson vortex",
            "  rankone open figure.png",
            "  rankone open --problem svd -F photo.jpg --max-terms 40"
        })
final class OpenCommand extends FileCommand {
    @Override
    List<Setting<?>> viewSettings() {
        return List.of(ViewSettings.FIGURE, ViewSettings.TERM, ViewSettings.SWEEP);
    }

    @Override
    void execute() {
        if (!namesExperiment()) {
            Launcher.launch(null);
            return;
        }
        Path file = file();
        if (file != null && namesOnlyAFile() && CourseFile.isCourse(file)) {
            // A damaged course is refused here, before there is a window.
            var unused = CourseFile.parse(file);
            Launcher.launch(null, explorer -> explorer.actions().open(file));
            return;
        }
        if (file != null && !WorkspaceFiles.parse(file).foreign().isEmpty()) {
            if (!namesOnlyAFile()) {
                throw new InputException(
                        file + " names a file outside its own folder. Open it without flags, and the window will ask.");
            }
            Launcher.launch(null, explorer -> explorer.actions().open(file));
            return;
        }
        Workspace workspace = workspace();
        Figures.named(workspace.view().get(ViewSettings.FIGURE));
        Experiment checked = prepared(workspace).experiment();
        // The window shows them itself.
        notes.clear();
        Launcher.launch(workspace.with(checked), explorer -> {
            if (file != null && !given(viewSettings()).containsKey(ViewSettings.FIGURE.name())) {
                explorer.actions().takeChoices(file);
            }
        });
    }
}
