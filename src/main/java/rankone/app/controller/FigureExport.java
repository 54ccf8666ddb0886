package rankone.app.controller;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Numbers;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.batch.Progress;
import rankone.experiment.batch.Study;
import rankone.experiment.batch.Survey;
import rankone.experiment.store.Author;
import rankone.experiment.store.FigureChoices;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.export.Edits;
import rankone.export.ExportRequest;
import rankone.export.ExportSettings;
import rankone.export.FigureAnimation;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.batch.StudyFigure;
import rankone.figure.batch.SurveyFigure;
import rankone.figure.catalogue.Figures;
import rankone.greedy.Run;
import rankone.greedy.Stop;
import rankone.io.AtomicFile;
import rankone.plot.Axis;
import rankone.plot.Figure;
import rankone.plot.FigureCsv;
import rankone.plot.Plot;
import rankone.render.ExportOptions;
import rankone.render.FigureImage;
import rankone.render.file.FileType;

/** Writes the figures of one result to files. It is used off the JavaFX thread. */
record FigureExport(FigureInput input, Workspace workspace, Map<FigureKind, UnaryOperator<Figure>> zooms) {
    Path one(List<FigureKind> kinds, Path file, ExportRequest request, Progress progress) {
        if (request.type() == FileType.GIF) {
            ExportOptions options = request.options();
            new FigureAnimation(kinds.get(0), input, false, zoom(kinds.get(0)), request.edits(), progress)
                    .writeGif(file, workspace.experiment(), options, progress);
        } else {
            write(
                    request.edits().apply(figure(kinds)),
                    kinds.get(0),
                    input.view(),
                    file,
                    request,
                    carried(kinds.get(0), request));
        }
        return file;
    }

    Path handIn(FigureKind kind, Path file, Author author) {
        ExportRequest request = ExportRequest.FIRST;
        FileType.PNG.write(
                file,
                request.edits().apply(asSeen(kind)),
                source(kind, input.view().with(ViewSettings.FIGURE, kind.word())),
                request.options(),
                carried(kind, request),
                author);
        return file;
    }

    private UnaryOperator<Figure> zoom(FigureKind kind) {
        return zooms.getOrDefault(kind, UnaryOperator.identity());
    }

    private Figure asSeen(FigureKind kind) {
        return zoom(kind).apply(kind.build(input));
    }

    Path csv(FigureKind kind, Path file) {
        FigureCsv.write(file, kind.build(input));
        return file;
    }

    FigureImage image(List<FigureKind> kinds, Edits edits, ExportOptions options) {
        return FigureImage.draw(edits.apply(figure(kinds)), workspace.experiment(), options);
    }

    private Figure figure(List<FigureKind> kinds) {
        return kinds.size() == 1
                ? asSeen(kinds.get(0))
                : new Figure(kinds.stream()
                        .flatMap(kind -> asSeen(kind).plots().stream())
                        .toList());
    }

    /** Writes every figure that has something to show into a new folder. */
    Path all(Path parent, ExportRequest request, Progress progress) {
        Path folder = newFolder(parent, "figures");
        List<FigureKind> kinds = Figures.ALL;
        for (FigureKind kind : kinds) {
            Figure figure = kind.build(input);
            if (!figure.isEmpty()) {
                write(
                        request.edits().apply(figure),
                        kind,
                        input.view(),
                        folder.resolve(kind.word() + "." + request.type().extension()),
                        request,
                        request.carried());
            }
            progress.report(kinds.indexOf(kind) + 1, kinds.size());
        }
        return folder;
    }

    /** Writes one image for each term into a new folder. They are numbered so that they sort. */
    Path frames(FigureKind kind, Path parent, ExportRequest request, Progress progress) {
        FigureAnimation animation = new FigureAnimation(kind, input, true, zoom(kind), request.edits(), progress);
        int length = animation.length();
        FigureChoices carried = carried(kind, request);
        Path folder = newFolder(parent, kind.word() + "-frames");
        for (int n = 1; n <= length; n++) {
            String number = "0"
                            .repeat(String.valueOf(length).length()
                                    - String.valueOf(n).length())
                    + n;
            write(
                    animation.frame(n - 1),
                    kind,
                    animation.view(n - 1),
                    folder.resolve(
                            kind.word() + "-" + number + "." + request.type().extension()),
                    request,
                    carried);
            progress.report(length + 3 * n, 4 * length);
        }
        return folder;
    }

    /** Makes a new folder, so that no file is replaced without asking. */
    private static Path newFolder(Path parent, String name) {
        Path folder = AtomicFile.unused(parent, name, "");
        try {
            return Files.createDirectory(folder);
        } catch (IOException e) {
            throw new InputException("The folder " + folder + " cannot be made.", e);
        }
    }

    private void write(
            Figure figure, FigureKind kind, View view, Path file, ExportRequest request, FigureChoices carried) {
        Cancellation.check();
        Workspace source = source(kind, view.with(ViewSettings.FIGURE, kind.word()));
        request.type().write(file, figure, source, request.options(), carried);
    }

    /** The choices of the request, with the ranges that the figure is zoomed to, unless the user has typed others. */
    private FigureChoices carried(FigureKind kind, ExportRequest request) {
        if (!zooms.containsKey(kind)) {
            return request.carried();
        }
        Figure whole = kind.build(input);
        Plot own = whole.plots().get(0);
        Plot seen = zoom(kind).apply(whole).plots().get(0);
        return withRange(
                        withRange(request, ExportSettings.X_RANGE, own.x(), seen.x()),
                        ExportSettings.Y_RANGE,
                        own.y(),
                        seen.y())
                .carried();
    }

    private static ExportRequest withRange(ExportRequest request, Setting<String> range, Axis own, Axis seen) {
        return seen.equals(own)
                        || seen.scale() == Axis.Scale.HIDDEN
                        || !request.text(range.name()).isBlank()
                ? request
                : request.with(
                        range.name(),
                        Numbers.exact(Math.min(seen.from(), seen.to())) + ", "
                                + Numbers.exact(Math.max(seen.from(), seen.to())));
    }

    /** The workspace that gives this very figure again. */
    private Workspace source(FigureKind kind, View view) {
        Survey survey = input.survey();
        Study study = input.study();
        if (kind.equals(SurveyFigure.SURVEY) && survey != null) {
            return workspace.with(survey.experiment()).with(view.with(ViewSettings.SEEDS, survey.draws()));
        }
        if (kind.equals(StudyFigure.STUDY) && study != null) {
            return workspace
                    .with(study.experiment())
                    .with(view.with(ViewSettings.VARY, study.variation()).with(ViewSettings.REPEATS, study.repeats()));
        }
        Run run = input.run();
        boolean cutShort = (run.stop() == null || run.stop() == Stop.CANCELLED) && run.length() > 0;
        return workspace
                .with(view)
                .with(
                        cutShort
                                ? workspace.experiment().with(Settings.MAX_TERMS, run.length())
                                : workspace.experiment());
    }
}
