package rankone.experiment.store;

import static rankone.experiment.store.JsonFields.array;
import static rankone.experiment.store.JsonFields.checkKeys;
import static rankone.experiment.store.JsonFields.string;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import rankone.InputException;
import rankone.Limits;
import rankone.io.AtomicFile;
import rankone.io.TextFiles;
import rankone.io.picture.SavedInPicture;

/** A course that has been parsed from its file, but whose data files have not been touched. It may come from anyone. */
public record CourseFile(Path file, Course course) {
    /**
     * Whether a file is meant as a course: it is JSON, and the first of its keys that says what it holds is "course".
     */
    public static boolean isCourse(Path file) {
        if (SavedInPicture.kind(file).isPresent()) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Json.firstKey(in, List.of("course", "experiment")).equals("course");
        } catch (IOException e) {
            // The reader of single experiments then names the fault.
            return false;
        }
    }

    /** Parses a course, and refuses one that could not be taught. */
    public static CourseFile parse(Path file) {
        Course course = parseDraft(file);
        return WorkspaceFiles.naming(file, () -> {
            course.check();
            return new CourseFile(file, course.named());
        });
    }

    /** Parses a course that may be unfinished. */
    public static Course parseDraft(Path file) {
        checkSize(file, file.toFile().length());
        String text = TextFiles.read(file);
        return WorkspaceFiles.naming(file, () -> read(Json.parse(text)));
    }

    private static void checkSize(Path file, long bytes) {
        if (bytes > Limits.COURSE_BYTES) {
            throw new InputException(file + ": The course has " + (bytes >> 20) + " MiB, but the limit is "
                    + (Limits.COURSE_BYTES >> 20) + " MiB. Use smaller data, or split the course.");
        }
    }

    private static Course read(JsonNode root) {
        WorkspaceReader.checkFormat(root);
        checkKeys(root, "the file", List.of("format", "course"));
        JsonNode node = root.path("course");
        checkKeys(node, "the course", List.of("title", "lessons"));
        Course.checkCount(array(node, "lessons").size());
        List<Workspace> lessons = new ArrayList<>();
        for (JsonNode each : array(node, "lessons")) {
            lessons.add(WorkspaceFiles.naming("Lesson " + (lessons.size() + 1), () -> {
                Workspace workspace = WorkspaceReader.contents(each, "a lesson of the course");
                if (workspace.lesson() == null) {
                    throw new InputException("It lacks the key \"lesson\".");
                }
                return workspace;
            }));
        }
        return new Course(string(node, "title"), lessons);
    }

    private Stream<SavedFile> lessons() {
        return course.lessons().stream().map(lesson -> new SavedFile(file, lesson));
    }

    /** The files outside the course's folder that its lessons name. */
    public List<SavedFile.Foreign> foreign() {
        return lessons().flatMap(lesson -> lesson.foreign().stream()).distinct().toList();
    }

    /** Returns the course with its data files read, wherever they lie. */
    public Course open() {
        return course.withLessons(lessons().map(SavedFile::open).toList());
    }

    /** Saves a course. A failed write leaves the old file whole. */
    public static void save(Path file, Course course) {
        byte[] bytes = text(course).getBytes(StandardCharsets.UTF_8);
        checkSize(file, bytes.length);
        AtomicFile.write(file, out -> out.write(bytes));
    }

    /**
     * Whether two courses would be saved alike. A setting that is not in use is not saved, and so makes no difference.
     */
    public static boolean isSame(Course first, Course second) {
        return text(first.named()).equals(text(second.named()));
    }

    private static String text(Course course) {
        ObjectNode root = Json.object()
                .put(
                        "format",
                        course.lessons().stream()
                                .mapToInt(WorkspaceWriter::format)
                                .reduce(2, Math::max));
        ArrayNode lessons =
                root.putObject("course").put("title", course.title()).putArray("lessons");
        course.lessons().forEach(lesson -> lessons.add(WorkspaceWriter.contents(lesson)));
        return Json.write(root, false);
    }
}
