package rankone.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rankone.experiment.store.CourseFile;
import rankone.experiment.store.Json;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.ViewSettings;
import rankone.lesson.Lessons;
import rankone.lesson.Prose;
import rankone.lesson.SwallowedTex;

/** The command that lists the built-in lessons or those of a course, or prints one lesson. */
@Command(
        name = "lessons",
        description = "List the built-in lessons or those of a course, or print one.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  rankone lessons",
            "  rankone lessons saddle",
            "  rankone lessons course.json",
            "  rankone open --lesson saddle"
        })
final class LessonsCommand extends Subcommand {
    @Option(names = "--json", description = "Print them as a JSON array.")
    boolean json;

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description = "A course to list, or the lesson to print. " + SavedFiles.LESSON_HELP)
    @Nullable
    String name;

    @Override
    public void run() {
        boolean listing = name == null
                || (SavedFiles.namesFile(name) && SavedFiles.isFile(name) && CourseFile.isCourse(Path.of(name)));
        ArrayNode all = JsonNodeFactory.instance.arrayNode();
        StringBuilder text = new StringBuilder();
        String chapter = "";
        List<Workspace> lessons = lessons(listing);
        SwallowedTex.note(lessons).ifPresent(note -> err().println("Note: " + note));
        for (Workspace workspace : lessons) {
            Lesson lesson = workspace.requireLesson();
            all.addObject()
                    .put("name", lesson.name())
                    .put("title", lesson.title())
                    .put("chapter", lesson.chapter())
                    .put("figure", workspace.view().get(ViewSettings.FIGURE))
                    .put("goal", lesson.goal() == null ? null : lesson.goal().text());
            if (listing && !lesson.chapter().equals(chapter)) {
                text.append(chapter.isEmpty() ? "" : "\n")
                        .append(Prose.plain(lesson.chapter()))
                        .append('\n');
                chapter = lesson.chapter();
            }
            text.append(
                    listing
                            ? "  " + lesson.name()
                                    + " ".repeat(Math.max(2, 20 - lesson.name().length())) + Prose.plain(lesson.title())
                                    + "\n"
                            : describe(lesson));
        }
        out().print(
                        json
                                ? Json.write(all, true)
                                : text.toString()
                                        .lines()
                                        .map(line -> SavedFiles.plain(line) + "\n")
                                        .collect(Collectors.joining()));
    }

    /** The lessons that were asked for. No data file that they name is read. */
    private List<Workspace> lessons(boolean listing) {
        if (name == null) {
            return Lessons.NAMES.stream().map(Lessons::open).toList();
        }
        if (listing) {
            return CourseFile.parse(Path.of(name)).course().lessons();
        }
        return List.of(SavedFiles.namesFile(name) ? SavedFiles.parseLesson(name).workspace() : Lessons.open(name));
    }

    private static String describe(Lesson lesson) {
        return Prose.plain(lesson.title()) + "\n\n" + lesson.text() + "\n\n"
                + (lesson.look().text().isEmpty()
                        ? ""
                        : "Look at: " + lesson.look().text() + "\n\n")
                + (lesson.goal() == null
                        ? ""
                        : "Goal: " + lesson.goal().text() + " " + lesson.goal().whatIsFree() + "\n\n")
                + claim(lesson)
                + lesson.attempts().stream()
                        .map(attempt -> "Try: " + attempt.label() + ". "
                                + attempt.prediction().question() + "\n     " + attempt.outcome() + "\n")
                        .collect(Collectors.joining());
    }

    private static String claim(Lesson lesson) {
        String where = (lesson.source().isBlank() ? "The paper" : lesson.source())
                + (lesson.section().isBlank() ? "" : " (" + lesson.section() + ")");
        if (lesson.paper().isEmpty()) {
            return lesson.source().isBlank() ? "" : "Source: " + where + "\n\n";
        }
        return where + ": " + lesson.paper() + "\n\n";
    }
}
