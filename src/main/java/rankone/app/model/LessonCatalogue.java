package rankone.app.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.experiment.batch.Progress;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.catalogue.Figures;
import rankone.lesson.Lessons;
import rankone.plot.Figure;
import rankone.plot.Plot;

/** The lessons to choose from, with a figure computed in the background for each that has no picture. */
public final class LessonCatalogue {
    /** A lesson, and its figure once that is ready. */
    public record Entry(Workspace workspace, Lesson lesson, ObjectProperty<Optional<Figure>> figure) {}

    private final StateStore store;
    private final Map<Workspace, Entry> known = new ConcurrentHashMap<>();
    private @Nullable BackgroundTask<Figure> drawing;

    private final Scheduler scheduler;

    public LessonCatalogue(Scheduler scheduler, StateStore store) {
        this.scheduler = scheduler;
        this.store = store;
    }

    /** The built-in lessons, and then the user's own. A file that cannot be read is told of, and left out. */
    public List<Entry> read(Consumer<String> unreadable) {
        List<Workspace> all =
                new ArrayList<>(Lessons.NAMES.stream().map(Lessons::open).toList());
        for (Path file : store.lessons()) {
            try {
                all.add(WorkspaceFiles.open(file));
            } catch (InputException e) {
                unreadable.accept(e.reason());
            }
        }
        return all.stream()
                .filter(workspace -> workspace.lesson() != null)
                .map(workspace -> known.computeIfAbsent(
                        workspace,
                        key -> new Entry(
                                key,
                                Objects.requireNonNull(key.lesson()),
                                new SimpleObjectProperty<>(Optional.empty()))))
                .toList();
    }

    /** Computes the figures that are missing, one after the other. */
    public void draw(List<Entry> entries) {
        stop();
        entries.stream()
                .filter(entry -> entry.figure.get().isEmpty()
                        && Lessons.picture(entry.lesson, false).isEmpty())
                .findFirst()
                .ifPresent(entry -> {
                    Consumer<Figure> show = figure -> {
                        entry.figure.set(Optional.of(figure));
                        draw(entries);
                    };
                    drawing = BackgroundTask.start(
                            scheduler,
                            () -> figureOf(entry.workspace),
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
