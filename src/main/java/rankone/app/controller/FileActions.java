package rankone.app.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import rankone.app.model.ExplorerModel;
import rankone.app.model.StateStore;
import rankone.app.state.Notice;
import rankone.app.view.dialogs.FilePicker;
import rankone.app.view.dialogs.Prompts;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.offer.DerivedMatrix;
import rankone.experiment.report.ShellCommand;
import rankone.experiment.report.SolutionFiles;
import rankone.experiment.store.CourseFile;
import rankone.experiment.store.SavedFile;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.figure.catalogue.Figures;
import rankone.lesson.SwallowedTex;

/** Opens and saves experiments and results, off the JavaFX thread. */
record FileActions(
        ExplorerModel model,
        WorkspaceEditor editor,
        FilePicker picker,
        StateStore store,
        ImportActions imports,
        LessonActions lessons,
        ExportActions exports) {
    private static final FilePicker.Kind JSON = new FilePicker.Kind("Experiment", List.of("json"));
    private static final List<FilePicker.Kind> MATRICES = List.of(
            new FilePicker.Kind("CSV", List.of("csv")),
            new FilePicker.Kind("NumPy", List.of("npy")),
            new FilePicker.Kind("MATLAB", List.of("mat")),
            new FilePicker.Kind("Matrix Market", List.of("mtx")));

    void open() {
        picker.open(
                        "Open an experiment or a course",
                        List.of(new FilePicker.Kind(
                                "Experiments, courses and exported figures", List.of("json", "png", "pdf", "svg"))))
                .ifPresent(this::open);
    }

    /** Opens a course or a saved experiment. A file that holds neither is read as F. */
    void open(Path file) {
        model.jobs().start("Opening", progress -> CourseFile.isCourse(file), isCourse -> {
            if (isCourse) {
                lessons.openCourse(file);
            } else {
                openExperiment(file);
            }
        });
    }

    private void openExperiment(Path file) {
        model.jobs()
                .start(
                        "Opening",
                        progress -> parse(file),
                        found -> found.ifPresentOrElse(this::readWithConsent, () -> imports.file(Settings.RHS, file)));
    }

    /** A saved experiment, with the files outside its folder that it names. */
    private record Parsed(SavedFile saved, List<SavedFile.Foreign> foreign) {}

    private static Optional<Parsed> parse(Path file) {
        if (!WorkspaceFiles.isExperiment(file)) {
            return Optional.empty();
        }
        SavedFile saved = WorkspaceFiles.parse(file);
        return Optional.of(new Parsed(saved, saved.foreign()));
    }

    private void readWithConsent(Parsed parsed) {
        if (parsed.foreign.isEmpty()) {
            read(parsed.saved);
        } else {
            new Prompts(imports.dialogs().get())
                    .consent(
                            String.valueOf(parsed.saved.file().getFileName()),
                            parsed.foreign,
                            () -> read(parsed.saved));
        }
    }

    private void read(SavedFile saved) {
        model.jobs().start("Opening", progress -> Figures.open(saved), workspace -> {
            editor.open(workspace);
            remember(saved.file());
            exports.takeChoices(saved.file());
            SwallowedTex.note(List.of(workspace)).map(Notice::problem).ifPresent(model::tell);
        });
    }

    void save() {
        Workspace workspace = model.lastGood();
        picker.save("Save the experiment", "experiment", List.of(JSON))
                .ifPresent(file -> write(file, () -> WorkspaceFiles.save(file, workspace), () -> remember(file)));
    }

    private void remember(Path file) {
        model.preferences().set(model.preferences().get().withRecent(file));
    }

    void writeSolution() {
        Result result = model.result().orElseThrow();
        int n = model.plots().term();
        picker.save("Save the approximation", "U" + n, MATRICES)
                .ifPresent(file -> write(file, () -> SolutionFiles.writeSolution(file, result, n), () -> {}));
    }

    void write(DerivedMatrix derived) {
        Result result = model.result().orElseThrow();
        int n = model.plots().term();
        picker.save("Save the " + derived.word(), derived.variable() + n, MATRICES)
                .ifPresent(file -> write(file, () -> SolutionFiles.write(file, derived, result, n), () -> {}));
    }

    void writeFactors() {
        Result result = model.result().orElseThrow();
        int n = model.plots().term();
        picker.save("Save the factors", "factors" + n, MATRICES)
                .ifPresent(file -> write(file, () -> SolutionFiles.writeFactors(file, result, n), () -> {}));
    }

    private void write(Path file, Runnable work, Runnable done) {
        model.jobs()
                .startWriting(
                        "Saving",
                        progress -> {
                            work.run();
                            return file;
                        },
                        written -> {
                            done.run();
                            model.tell(Notice.done("Saved " + written + "."));
                        });
    }

    /**
     * Copies the command that repeats the experiment. An experiment that a command line cannot hold is saved, and the
     * command names that file.
     */
    void copyCommand() {
        Experiment experiment = model.lastGood().experiment();
        ShellCommand.Shell shell = ShellCommand.Shell.ofThisSystem();
        model.jobs()
                .start(
                        "Copying",
                        progress -> ShellCommand.of(experiment, shell)
                                .orElseGet(() -> ShellCommand.of(store.saveForCommand(experiment), shell)),
                        command -> copy(
                                command,
                                "Copied for " + shell.title() + ": "
                                        + (command.length() > 300 ? command.substring(0, 300) + "…" : command)));
    }

    void copy(String text, String notice) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        model.tell(Notice.done(notice));
    }
}
