package rankone.lesson;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.InputException;
import rankone.experiment.store.Course;
import rankone.experiment.store.CourseFile;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.io.AtomicFile;

/**
 * The part of the state folder that keeps courses, single lessons and the editor's drafts. docs/files.md describes it.
 */
public record CourseFolder(Path folder) {
    /** The id of the chapter that is made of the single lessons in {@code lessons/}. */
    private static final String SINGLE = "single-lessons";

    /** How the id of a course begins that was opened from a file, and not written here. */
    static final String GIVEN = "given-";

    private Path course(String id) {
        return folder.resolve("courses").resolve(id + ".json");
    }

    private Path draft(String id) {
        return folder.resolve("drafts").resolve(id + ".json");
    }

    private List<Path> files(String subfolder) {
        try (Stream<Path> files = Files.list(folder.resolve(subfolder))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static String id(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.json$", "");
    }

    /** Reads all the courses. A file that cannot be read is told of, and left out. */
    public Library read(Consumer<String> unreadable) {
        List<Library.Chapter> chapters = new ArrayList<>();
        for (Path file : files("courses")) {
            readOrTell(file, () -> openAlone(CourseFile.parse(file)), unreadable)
                    .ifPresent(course -> chapters.add(new Library.Chapter(id(file), course)));
        }
        List<Workspace> single = List.copyOf(singleLessons(unreadable).values());
        if (!single.isEmpty()) {
            chapters.add(new Library.Chapter(SINGLE, new Course("Your own", single)));
        }
        return new Library(chapters);
    }

    private Map<Path, Workspace> singleLessons(Consumer<String> unreadable) {
        Map<Path, Workspace> lessons = new LinkedHashMap<>();
        for (Path file : files("lessons")) {
            readOrTell(file, () -> WorkspaceFiles.open(file), unreadable)
                    .filter(workspace -> workspace.lesson() != null)
                    .ifPresent(workspace -> lessons.put(file, workspace));
        }
        return lessons;
    }

    private static <T> Optional<T> readOrTell(Path file, Supplier<T> reading, Consumer<String> unreadable) {
        try {
            return Optional.of(reading.get());
        } catch (InputException e) {
            unreadable.accept(e.reason());
        } catch (OutOfMemoryError e) {
            unreadable.accept(file + ": " + InputException.outOfMemory(e).reason());
        }
        return Optional.empty();
    }

    /** Opens a course that needs no file outside its folder. Nobody can be asked here for leave to read one. */
    private static Course openAlone(CourseFile parsed) {
        parsed.foreign().stream().findFirst().ifPresent(foreign -> {
            throw new InputException(
                    "The course " + InputException.quote(parsed.course().title()) + " names the file "
                            + InputException.quote(foreign.path())
                            + ", but does not hold its data. Make that data the start of a lesson, or type it in.");
        });
        return parsed.open();
    }

    /** An id that no course and no draft has. */
    public String newId() {
        return unusedId("course-");
    }

    /** An id for a course that the user was given. */
    public String newGivenId() {
        return unusedId(GIVEN);
    }

    private String unusedId(String prefix) {
        return IntStream.iterate(1, k -> k + 1)
                .mapToObj(k -> prefix + k)
                .filter(id -> !Files.exists(course(id)) && !Files.exists(draft(id)))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Keeps a course, and returns its id. The single lessons become a course of their own, and their files are moved
     * aside.
     */
    public String save(String id, Course course) {
        course.check();
        String kept = id.equals(SINGLE) ? newId() : id;
        CourseFile.save(AtomicFile.withFolder(course(kept)), openAlone(new CourseFile(course(kept), course.named())));
        if (id.equals(SINGLE)) {
            singleLessons(reason -> {}).keySet().forEach(this::retire);
        }
        return kept;
    }

    /** Takes a course out of the library. Its file is only moved aside. */
    public void remove(String id) {
        (id.equals(SINGLE) ? singleLessons(reason -> {}).keySet() : Set.of(course(id))).forEach(this::retire);
    }

    private void retire(Path file) {
        try {
            Files.move(file, AtomicFile.withFolder(AtomicFile.unused(folder.resolve("removed"), id(file), ".json")));
        } catch (IOException e) {
            throw new InputException(file + " cannot be moved to the folder removed.", e);
        }
    }

    /** The first draft that was left by a window that closed or crashed. A damaged one is moved aside. */
    public Optional<Draft> anyDraft(Consumer<String> unreadable) {
        return files("drafts").stream()
                .map(file -> draft(id(file), unreadable))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The draft that was left of one course, if there is one. */
    public Optional<Draft> draft(String id, Consumer<String> unreadable) {
        Path file = draft(id);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Optional<Course> course = readOrTell(
                        file,
                        () -> CourseFile.parseDraft(file),
                        reason -> unreadable.accept(
                                "A draft could not be restored, and is now in the folder removed. " + reason))
                .filter(read -> !read.lessons().isEmpty());
        if (course.isEmpty()) {
            var unused = readOrTell(
                    file,
                    () -> {
                        retire(file);
                        return file;
                    },
                    unreadable);
        }
        return course.map(read -> new Draft(id, read, 0));
    }

    public void saveDraft(Draft draft) {
        CourseFile.save(AtomicFile.withFolder(draft(draft.id())), draft.course());
    }

    public void dropDraft(String id) {
        try {
            Files.deleteIfExists(draft(id));
        } catch (IOException e) {
            throw new InputException(draft(id) + " cannot be deleted.", e);
        }
    }
}
