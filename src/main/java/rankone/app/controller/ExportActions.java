package rankone.app.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import rankone.app.model.ExplorerModel;
import rankone.app.model.Notice;
import rankone.app.view.dialogs.ExportDialog;
import rankone.app.view.dialogs.FilePicker;
import rankone.app.view.dialogs.Sheets;
import rankone.chart.Toolkit;
import rankone.experiment.Codec;
import rankone.experiment.batch.Progress;
import rankone.figure.FigureKind;
import rankone.render.ExportOptions;
import rankone.render.FigureImage;

/** Saves and copies figures. Each is built afresh in the background, so that an export is never a draft. */
final class ExportActions {
    private final ExplorerModel model;
    private final FilePicker picker;
    private final Supplier<Sheets> sheets;
    private final Supplier<List<FigureKind>> onScreen;
    private ExportOptions last = ExportDialog.Preset.SLIDE.options();

    ExportActions(
            ExplorerModel model, FilePicker picker, Supplier<Sheets> sheets, Supplier<List<FigureKind>> onScreen) {
        this.model = model;
        this.picker = picker;
        this.sheets = sheets;
        this.onScreen = onScreen;
    }

    private FigureExport export() {
        return new FigureExport(model.input().get().orElseThrow().withGhost(null), model.shown());
    }

    /** The figure in focus, or the main one on screen if the problem has changed under it. */
    private FigureKind focus() {
        List<FigureKind> shown = onScreen.get();
        return shown.isEmpty() || shown.contains(model.figure()) ? model.figure() : shown.get(0);
    }

    void png() {
        FigureKind kind = focus();
        ExportDialog.open(sheets.get(), last, (scope, options) -> preview(kind, scope, options), (scope, options) -> {
            last = options;
            save(kind, scope, options);
        });
    }

    private Supplier<FigureImage> preview(FigureKind kind, ExportDialog.Scope scope, ExportOptions options) {
        FigureExport export = export();
        List<FigureKind> kinds = scope == ExportDialog.Scope.TAB ? onScreen.get() : List.of(kind);
        return () -> export.image(kinds, options);
    }

    private void save(FigureKind kind, ExportDialog.Scope scope, ExportOptions options) {
        FigureExport export = export();
        List<FigureKind> tab = onScreen.get();
        List<FilePicker.Kind> png = List.of(new FilePicker.Kind("PNG", List.of("png")));
        switch (scope) {
            case PLOT ->
                picker.save("Save the plot", kind.word(), png)
                        .ifPresent(file -> start(progress -> export.png(List.of(kind), file, options)));
            case TAB ->
                picker.save("Save the tab", Codec.word(model.navigation().page().get()), png)
                        .ifPresent(file -> start(progress -> export.png(tab, file, options)));
            case ALL ->
                picker.folder("Save every figure into")
                        .ifPresent(folder -> start(progress -> export.all(folder, options, progress)));
            case FRAMES ->
                picker.folder("Save the frames into")
                        .ifPresent(folder -> start(progress -> export.frames(kind, folder, options, progress)));
        }
    }

    void csv() {
        FigureExport export = export();
        FigureKind kind = focus();
        picker.save("Save the numbers", kind.word(), List.of(new FilePicker.Kind("CSV", List.of("csv"))))
                .ifPresent(file -> start(progress -> export.csv(kind, file)));
    }

    private void start(Function<Progress, Path> work) {
        model.jobs().start("Exporting", work, written -> model.tell(Notice.done("Saved " + written + ".")));
    }

    void copy() {
        FigureExport export = export();
        FigureKind kind = focus();
        ExportOptions options = last;
        model.jobs().start("Copying", progress -> export.image(List.of(kind), options), image -> {
            Clipboard.getSystemClipboard()
                    .setContent(Map.of(DataFormat.IMAGE, Toolkit.image(image.pixels(), image.width())));
            model.tell(Notice.done("The plot is on the clipboard."));
        });
    }
}
