package rankone.homework;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Numbers;
import rankone.Parallel;
import rankone.experiment.Experiment;
import rankone.experiment.store.Author;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceWriter;
import rankone.greedy.Observer;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Refusals;
import rankone.lesson.Mark;

/** Marks hand-ins one after another. A file that is broken, huge or endless gets a row with the reason, and stops no other. */
public final class Marking {
    /** The seconds that one file may take, unless the lecturer says otherwise. */
    public static final int USUAL_SECONDS = 120;

    private final Assignment assignment;
    private final double seconds;

    /** The first file with each set of settings, by a digest of them. The settings themselves may hold large data. */
    private final Map<String, String> firstWith = new HashMap<>();

    /** What has been learnt of a file so far. The thread that marks it fills this in, and may be given up before it ends. */
    private static final class Found {
        volatile @Nullable String author;
        volatile @Nullable String lesson;
        volatile @Nullable String digest;
    }

    public Marking(Assignment assignment, double seconds) {
        this.assignment = assignment;
        this.seconds = seconds;
    }

    /** Marks a file, or all files in a folder or a zip archive, and passes on each row when it is known. */
    public void mark(String path, Consumer<Row> rows) {
        Folders.visit(path, entry -> rows.accept(row(entry)));
    }

    /** Reads one of the files under {@code path} again. Its run comes with the lecturer's own lesson, if there is one for it. */
    public Workspace open(String path, String file) {
        List<Supplier<Workspace>> found = new ArrayList<>();
        Folders.visit(path, entry -> {
            if (found.isEmpty() && entry.name().equals(file)) {
                try {
                    Workspace read = Refusals.reading(
                            file, () -> HandIn.read(entry.bytes().get()));
                    found.add(() -> read);
                } catch (InputException e) {
                    // An archive would take a refusal that is thrown now for a fault of its own.
                    found.add(() -> {
                        throw e;
                    });
                }
            }
        });
        Workspace handedIn = found.stream()
                .findFirst()
                .orElseThrow(() -> new InputException(file + " is no longer there."))
                .get();
        return handedIn.withLesson(
                assignment.find(handedIn).map(task -> task.lesson().lesson()).orElse(null));
    }

    private Row row(Entry entry) {
        Found found = new Found();
        found.lesson = assignment.fixed().map(Assignment.Task::name).orElse(null);
        Mark mark = markInTime(entry, found);
        String digest = found.digest;
        return new Row(
                entry.name(),
                found.author,
                found.lesson,
                mark.met(),
                mark.why(),
                digest == null ? null : firstWith.putIfAbsent(digest, entry.name()));
    }

    /** The work has a thread of its own, because some of it cannot be interrupted, and must be left behind when the time is up. */
    private Mark markInTime(Entry entry, Found found) {
        try {
            FileBytes source = Refusals.explaining(entry.bytes());
            return Parallel.within(seconds, () -> mark(source, found))
                    .orElseGet(() -> Mark.refused("It took longer than " + Numbers.exact(seconds)
                            + " s. The flag --seconds of the command check allows more."));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            InputException refusal = InputException.of(e);
            return Mark.refused((refusal.setting() == null ? "" : refusal.setting() + ": ")
                    + refusal.reason().replace(entry.name() + ": ", ""));
        }
    }

    private Mark mark(FileBytes source, Found found) {
        found.author =
                Refusals.explaining(() -> Author.of(source)).map(Author::name).orElse(null);
        Workspace handedIn = Refusals.explaining(() -> HandIn.read(source));
        found.digest = digest(handedIn.experiment());
        Assignment.Task task = assignment.taskFor(handedIn);
        found.lesson = task.name();
        return task.marker().mark(handedIn.experiment(), Observer.NONE);
    }

    private static String digest(Experiment experiment) {
        return UUID.nameUUIDFromBytes(
                        WorkspaceWriter.write(Workspace.of(experiment)).getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
