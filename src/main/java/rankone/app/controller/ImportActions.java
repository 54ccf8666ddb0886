package rankone.app.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rankone.app.model.ExplorerModel;
import rankone.app.state.Notice;
import rankone.app.view.dialogs.Dialogs;
import rankone.app.view.dialogs.FilePicker;
import rankone.app.view.dialogs.Prompts;
import rankone.experiment.Change;
import rankone.experiment.Embedded;
import rankone.experiment.Experiment;
import rankone.experiment.MatrixForm;
import rankone.experiment.ProblemKind;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.Wording;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.ViewSettings;
import rankone.figure.terms.SolutionFigures;
import rankone.formula.MatrixLiteral;
import rankone.io.MatrixFiles;
import rankone.io.stream.Imported;
import rankone.linalg.Matrix;

/** Brings the user's matrices into settings. A file that cannot be read changes nothing. */
record ImportActions(ExplorerModel model, WorkspaceEditor editor, FilePicker picker, Supplier<Dialogs> dialogs) {
    private static final FilePicker.Kind DATA = new FilePicker.Kind(
            "Matrices and pictures",
            List.of(
                    "csv", "tsv", "txt", "dat", "mtx", "gz", "npy", "npz", "mat", "xlsx", "png", "jpg", "jpeg", "gif",
                    "bmp", "tif", "tiff"));
    private static final int LITERAL_CELLS = 64;

    void file(Setting<String> setting, @Nullable Path given) {
        Optional.ofNullable(given)
                .or(() -> picker.open("Read " + Wording.name(setting), List.of(DATA)))
                .ifPresent(file -> model.jobs().start("Reading", progress -> MatrixFiles.variables(file), names -> {
                    if (names.size() > 1) {
                        new Prompts(dialogs.get())
                                .variable(String.valueOf(file.getFileName()), names, name -> read(setting, file, name));
                    } else {
                        read(setting, file, null);
                    }
                }));
    }

    /**
     * Reads a file into a setting. The setting holds only the file's name, because the data is saved with the
     * experiment and the folder is private.
     */
    private void read(Setting<String> setting, Path file, @Nullable String variable) {
        String name = file.getFileName() + (variable == null ? "" : ":" + variable);
        model.jobs()
                .start(
                        "Reading",
                        progress -> MatrixFiles.read(file, variable),
                        contents -> take(setting, name, contents));
    }

    void cells(Setting<String> setting, String text) {
        model.jobs().start("Reading", progress -> MatrixFiles.parse(text), contents -> {
            Matrix matrix = contents.matrix();
            if (matrix.rows() * matrix.columns() <= LITERAL_CELLS
                    && contents.notes().isEmpty()
                    && fits(setting, contents)) {
                editor.change(Change.of(setting, MatrixLiteral.format(matrix)));
            } else {
                take(setting, "pasted.csv", contents);
            }
        });
    }

    /** Whether the open problem can take this data. */
    private boolean fits(Setting<String> setting, Imported contents) {
        return !setting.equals(Settings.RHS) || model.experiment().family().takesRhs(contents, model.experiment());
    }

    /**
     * An F that the open problem cannot take starts an SVD problem, without the settings that were chosen for another
     * F.
     */
    private void take(Setting<String> setting, String name, Imported contents) {
        boolean fits = fits(setting, contents);
        Workspace start =
                fits ? model.workspace() : Workspace.of(Experiment.DEFAULT.with(Settings.PROBLEM, ProblemKind.SVD));
        Experiment experiment = start.experiment().with(setting, name).embed(setting, new Embedded(name, contents));
        boolean picture = setting.equals(Settings.RHS) && contents.picture();
        if (picture && !experiment.get(Settings.RELATIVE)) {
            // The eye is content with 1%; the usual tolerance would run to the full rank.
            experiment = experiment.with(Settings.RELATIVE, true).with(Settings.TOLERANCE, 0.01);
        }
        if (fits) {
            editor.commit(start.with(experiment), null);
        } else {
            editor.open(start.with(experiment).with(Change.of(ViewSettings.FIGURE, SolutionFigures.SOLUTION.word())));
            model.tell(Notice.done("This F is opened as an SVD problem."));
        }
        if (picture) {
            editor.pages().focus(SolutionFigures.SOLUTION);
        }
    }

    void edit(Setting<String> setting) {
        MatrixForm.Structure structure = setting.matrixForm().orElseThrow().structure();
        model.result()
                .flatMap(result -> result.prepared().built().thumbnail(setting))
                .ifPresent(matrix -> new Prompts(dialogs.get())
                        .cells(
                                Wording.name(setting),
                                matrix,
                                structure,
                                literal -> editor.change(Change.of(setting, literal))));
    }
}
