package rankone.app.controller;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import rankone.app.model.ExplorerModel;
import rankone.app.state.Notice;
import rankone.app.view.dialogs.Dialogs;
import rankone.app.view.dialogs.ExportDialog;
import rankone.app.view.dialogs.FilePicker;
import rankone.app.view.dialogs.Prompts;
import rankone.app.view.plots.Cards;
import rankone.chart.Toolkit;
import rankone.experiment.Codec;
import rankone.experiment.Result;
import rankone.experiment.batch.Progress;
import rankone.experiment.report.Script;
import rankone.experiment.store.Author;
import rankone.experiment.store.Course;
import rankone.experiment.store.FigureChoices;
import rankone.export.ExportRequest;
import rankone.export.ExportSettings;
import rankone.figure.FigureKind;
import rankone.lesson.Mark;
import rankone.render.ExportOptions;
import rankone.render.FigureImage;
import rankone.render.file.FileType;

/** Saves and copies figures. Each is built afresh in the background, so that an export is never a draft. */
final class ExportActions {
    private final ExplorerModel model;
    private final FilePicker picker;
    private final Supplier<Dialogs> dialogs;
    private final Supplier<Cards> cards;
    /**
     * The words and ranges that each figure was last given. A figure that was opened from a picture has its size and
     * style here too.
     */
    private final Map<FigureKind, Map<String, String>> edits = new HashMap<>();

    ExportActions(ExplorerModel model, FilePicker picker, Supplier<Dialogs> dialogs, Supplier<Cards> cards) {
        this.model = model;
        this.picker = picker;
        this.dialogs = dialogs;
        this.cards = cards;
    }

    private FigureExport export() {
        return new FigureExport(
                model.plots().input().get().orElseThrow().withEarlierRun(null),
                model.lastGood(),
                cards.get().figures().stream().collect(Collectors.toMap(kind -> kind, cards.get()::zoom)));
    }

    private ExportRequest last() {
        return ExportRequest.FIRST.with(model.preferences().get().export());
    }

    /** Fills the export dialog with the choices that a picture carries, for the figure that is now shown. */
    void takeChoices(Path file) {
        FigureKind kind = model.plots().figureOnPage();
        List<String> faults = new ArrayList<>();
        model.jobs().start("Opening", progress -> FigureChoices.of(file, faults::add), choices -> {
            faults.forEach(fault -> model.tell(Notice.problem(fault)));
            if (!choices.equals(FigureChoices.NONE)) {
                edits.put(
                        kind, ExportRequest.fieldsOf(choices, FileType.of(file).orElse(FileType.PNG)));
                model.tell(
                        Notice.lasting(
                                "This figure’s own titles, ranges and size are kept. Choose “Export the figure” to see or change them."));
            }
        });
    }

    void figure() {
        openDialog(Map.of());
    }

    /** Opens the dialog on the plot in focus alone, whatever was exported last. */
    void plot() {
        openDialog(Map.of(ExportRequest.SCOPE, Codec.word(ExportRequest.Scope.PLOT)));
    }

    private void openDialog(Map<String, String> preset) {
        FigureKind kind = model.plots().figureOnPage();
        ExportDialog.open(
                dialogs.get(),
                last().with(edits.getOrDefault(kind, Map.of())).with(preset),
                cards.get().firstPlot(kind),
                (request, options) -> preview(kind, request, options),
                request -> {
                    model.preferences().set(model.preferences().get().withExport(request.part(false)));
                    edits.put(kind, request.part(true));
                    save(kind, request);
                });
    }

    private List<FigureKind> kinds(FigureKind kind, ExportRequest request) {
        return request.scope() == ExportRequest.Scope.TAB ? cards.get().figures() : List.of(kind);
    }

    private Supplier<FigureImage> preview(FigureKind kind, ExportRequest request, ExportOptions options) {
        FigureExport export = export();
        List<FigureKind> kinds = kinds(kind, request);
        return () -> export.image(kinds, request.edits(), options);
    }

    private void save(FigureKind kind, ExportRequest request) {
        FigureExport export = export();
        List<FigureKind> kinds = kinds(kind, request);
        List<FilePicker.Kind> type = List.of(new FilePicker.Kind(
                request.type().name(), List.of(request.type().extension())));
        switch (request.scope()) {
            case PLOT, TAB ->
                picker.save(
                                "Save the figure",
                                request.scope() == ExportRequest.Scope.PLOT
                                        ? kind.word()
                                        : Codec.word(model.plots().page().get()),
                                type)
                        .ifPresent(file -> start(progress -> export.one(kinds, file, request, progress)));
            case ALL ->
                picker.folder("Save every figure into")
                        .ifPresent(folder -> start(progress -> export.all(folder, request, progress)));
            case FRAMES ->
                picker.folder("Save the frames into")
                        .ifPresent(folder -> start(progress -> export.frames(kind, folder, request, progress)));
        }
    }

    /** Writes the plot in focus as a PNG that carries the student's name. The name is asked for only the first time. */
    void handIn() {
        String known = model.preferences().get().author();
        if (known.isBlank()) {
            askName(this::handIn);
        } else {
            handIn(new Author(known));
        }
    }

    void askName(Consumer<Author> then) {
        new Prompts(dialogs.get()).author(model.preferences().get().author(), author -> {
            model.preferences().set(model.preferences().get().withAuthor(author.name()));
            then.accept(author);
        });
    }

    private void handIn(Author author) {
        FigureExport export = export();
        FigureKind kind = model.plots().figureOnPage();
        String name = Course.word(model.workspace().requireLesson().title()) + "-"
                + author.name().replaceAll("[^\\p{L}\\p{N}]+", "-");
        boolean met = model.lessons().standing().get().mark().filter(Mark::met).isPresent();
        picker.save(
                        "Hand in as " + author.name(),
                        name.substring(0, Math.min(80, name.length())),
                        List.of(new FilePicker.Kind("PNG", List.of("png"))))
                .ifPresent(file -> model.jobs()
                        .startWriting(
                                "Exporting",
                                progress -> export.handIn(kind, file, author),
                                written -> model.tell(Notice.lasting(
                                                "Saved " + written + " with the name " + author.name() + "."
                                                        + (met ? "" : " It does not meet the goal yet.")
                                                        + " Send this very file: a screenshot, or a picture in a chat, loses your settings.")
                                        .ofThisRun())));
    }

    void csv() {
        FigureExport export = export();
        FigureKind kind = model.plots().figureOnPage();
        picker.save("Save the numbers", kind.word(), List.of(new FilePicker.Kind("CSV", List.of("csv"))))
                .ifPresent(file -> start(progress -> export.csv(kind, file)));
    }

    void script() {
        Result result = model.result().orElseThrow();
        Script.objection(result.prepared())
                .ifPresentOrElse(
                        reason -> model.tell(Notice.problem(reason)),
                        () -> picker.save(
                                        "Save a script that repeats the run",
                                        "greedy",
                                        List.of(
                                                new FilePicker.Kind("Python with NumPy", List.of("py")),
                                                new FilePicker.Kind("MATLAB or Octave", List.of("m"))))
                                .ifPresent(file -> saveScript(file, result)));
    }

    private void saveScript(Path file, Result result) {
        model.jobs()
                .startWriting(
                        "Exporting",
                        progress -> {
                            Script.write(file, result);
                            return Script.warning(file);
                        },
                        warning -> model.tell(warning.map(text -> Notice.problem("Saved " + file + ". " + text))
                                .orElse(Notice.done("Saved " + file + "."))));
    }

    private void start(Function<Progress, Path> work) {
        model.jobs().startWriting("Exporting", work, written -> model.tell(Notice.done("Saved " + written + ".")));
    }

    void copy() {
        FigureExport export = export();
        FigureKind kind = model.plots().figureOnPage();
        ExportRequest request = last().with(ExportSettings.TRANSPARENT.name(), "");
        model.jobs()
                .start(
                        "Copying",
                        progress -> export.image(List.of(kind), request.edits(), request.options()),
                        image -> {
                            Clipboard.getSystemClipboard()
                                    .setContent(Map.of(DataFormat.IMAGE, Toolkit.image(image.pixels(), image.width())));
                            model.tell(Notice.done("The plot is on the clipboard."));
                        });
    }
}
