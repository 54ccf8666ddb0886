package rankone.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rankone.experiment.store.Json;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.ViewSettings;
import rankone.lesson.Lessons;

/** The command that lists the built-in lessons, or prints one. */
@Command(
        name = "lessons",
        description = "List the lessons, or print one.",
        footerHeading = "%nExamples:%n",
        footer = {"  rankone lessons", "  rankone lessons saddle", "  rankone open --lesson saddle"})
final class LessonsCommand extends Subcommand {

    @Option(names = "--json", description = "Print them as a JSON array.")
    boolean json;

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The lesson to print.")
    @Nullable
    String name;

    @Override
    public void run() {

        ArrayNode all = JsonNodeFactory.instance.arrayNode();
        String chapter = "";
        for (String each : name == null ? Lessons.NAMES : List.of(name)) {
            Workspace workspace = Lessons.open(each);
            Lesson lesson = Objects.requireNonNull(workspace.lesson());
            all.addObject()
                    .put("name", each)
                    .put("title", lesson.title())
                    .put("chapter", lesson.chapter())
                    .put("figure", workspace.view().get(ViewSettings.FIGURE));
            if (!json && name == null && !lesson.chapter().equals(chapter)) {
                out().print((chapter.isEmpty() ? "" : "\n") + lesson.chapter() + "\n");
                chapter = lesson.chapter();
            }
            if (!json) {
                out().print(
                                name == null
                                        ? "  " + each + " ".repeat(20 - each.length()) + lesson.title() + "\n"
                                        : describe(lesson));
            }
        }
        out().print(json ? Json.write(all, true) : "");
    }

    private static String describe(Lesson lesson) {
        return lesson.title() + "\n\n" + lesson.text() + "\n\nLook at: "
                + lesson.look().text() + "\n\n"
                + (lesson.paper().isEmpty() ? "" : "The paper (" + lesson.section() + "): " + lesson.paper() + "\n\n")
                + lesson.attempts().stream()
                        .map(attempt -> "Try: " + attempt.label() + ". "
                                + attempt.prediction().question() + "\n     " + attempt.outcome() + "\n")
                        .collect(Collectors.joining());
    }
}
