package rankone.app.model;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import rankone.Lazy;
import rankone.app.task.Scheduler;
import rankone.experiment.store.Workspace;
import rankone.homework.Assignment;
import rankone.homework.Marking;
import rankone.homework.Row;

/** The rows of the hand-ins that have been marked in the window. They arrive one by one from a job. */
public final class Marks {
    private final ObservableList<Row> rows = FXCollections.observableArrayList();
    private final ObservableList<Row> readOnly = FXCollections.unmodifiableObservableList(rows);
    private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final Scheduler scheduler;
    private final Jobs jobs;
    private Jobs.@Nullable Running job;
    private @Nullable Source source;
    private boolean complete;

    /** What is marked, and against what. A row names its file from the folder that holds {@code path}. */
    private record Source(Path path, Lazy<Marking> marking) {
        String start() {
            String whole = path.toString();
            return whole.substring(
                    0,
                    whole.length()
                            - String.valueOf(Objects.requireNonNullElse(path.getFileName(), ""))
                                    .length());
        }

        Row shortened(Row row) {
            String same = row.sameAs();
            return new Row(
                    row.file().substring(start().length()),
                    row.author(),
                    row.lesson(),
                    row.met(),
                    row.why(),
                    same == null ? null : same.substring(start().length()));
        }
    }

    Marks(Scheduler scheduler, Jobs jobs) {
        this.scheduler = scheduler;
        this.jobs = jobs;
        jobs.active().addListener((ListChangeListener<Jobs.Running>) change -> update());
    }

    /** Marks a file, a folder or an archive, in place of what was marked before. The assignment is made in the background. */
    public void start(Path path, Supplier<Assignment> assignment) {
        jobs.cancel(job);
        Source own = new Source(path, new Lazy<>(() -> new Marking(assignment.get(), Marking.USUAL_SECONDS)));
        source = own;
        complete = false;
        rows.clear();
        job = jobs.start(
                "Marking",
                progress -> {
                    own.marking.get().mark(path.toString(), row -> scheduler.later(() -> add(own, row)));
                    return true;
                },
                done -> {
                    complete = true;
                    update();
                });
        update();
    }

    private void add(Source from, Row row) {
        if (from.equals(source)) {
            rows.add(from.shortened(row));
            update();
        }
    }

    private void update() {
        if (job != null) {
            busy.set(jobs.active().contains(job));
            status.set(
                    busy.get()
                            ? "Marking. So far " + Row.summary(rows)
                            : (complete ? "" : "The marking was stopped before the end. ") + Row.summary(rows)
                                    + " Click a row to open its run.");
        }
    }

    /** Reads the run of a row in the background, and passes it on. */
    public void open(Row row, Consumer<Workspace> done) {
        Source own = Objects.requireNonNull(source);
        jobs.start("Opening", progress -> own.marking.get().open(own.path.toString(), own.start() + row.file()), done);
    }

    public ObservableList<Row> rows() {
        return readOnly;
    }

    /** A sentence on how far the marking has come. */
    public ObservableValue<String> status() {
        return status.getReadOnlyProperty();
    }

    public ObservableValue<Boolean> busy() {
        return busy.getReadOnlyProperty();
    }
}
