package rankone.app.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import rankone.app.task.BackgroundTask;
import rankone.app.task.Scheduler;
import rankone.experiment.batch.Progress;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.catalogue.Figures;
import rankone.lesson.Library;
import rankone.plot.Figure;
import rankone.plot.Plot;

/** The figures for the gallery, which are computed in the background for the lessons that have no picture. */
public final class LessonFigures {
    private final Map<Workspace, ObjectProperty<Optional<Figure>>> known = new HashMap<>();
    private @Nullable BackgroundTask<Figure> drawing;

    private final Scheduler scheduler;

    public LessonFigures(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** A lesson's figure, once that is ready. */
    public ObjectProperty<Optional<Figure>> figure(Workspace lesson) {
        return known.computeIfAbsent(lesson, absent -> new SimpleObjectProperty<>(Optional.empty()));
    }

    /** Computes the figures that are missing, one after the other. */
    public void draw(Library library) {
        stop();
        List<Workspace> lessons = library.own().stream()
                .flatMap(chapter -> chapter.course().lessons().stream())
                .toList();
        known.keySet().retainAll(lessons);
        lessons.stream()
                .filter(lesson -> figure(lesson).get().isEmpty())
                .findFirst()
                .ifPresent(lesson -> {
                    Consumer<Figure> show = figure -> {
                        figure(lesson).set(Optional.of(figure));
                        draw(library);
                    };
                    drawing = BackgroundTask.start(
                            scheduler,
                            () -> figureOf(lesson),
                            show,
                            refusal -> show.accept(Figure.of(Plot.empty("", ""))));
                });
    }

    public static Figure figureOf(Workspace workspace) {
        FigureKind kind = Figures.named(workspace.view().get(ViewSettings.FIGURE));
        return kind.build(Figures.prepare(kind, FigureInput.of(workspace), Progress.NONE));
    }

    public void stop() {
        BackgroundTask.abandon(drawing);
    }
}
