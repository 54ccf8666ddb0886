package rankone.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rankone.InputException;
import rankone.experiment.store.CourseFile;
import rankone.experiment.store.Json;
import rankone.experiment.store.SavedFile;
import rankone.homework.Assignment;
import rankone.homework.GradeBook;
import rankone.homework.Marking;
import rankone.homework.Row;
import rankone.io.FileNames;

/** The command that marks the figures or experiments that students have handed in. */
@Command(
        name = "check",
        description = "Say whether each file meets a lesson's goal, and if not, why. Each is run again.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  rankone check miss-second answer.png",
            "  rankone check course.json hand-ins.zip --csv marks.csv",
            "  rankone check course.json:homework hand-ins --json"
        })
final class CheckCommand extends Subcommand {
    @Option(names = "--json", description = "Print an array of file, author, lesson, met, why and sameAs.")
    boolean json;

    @Option(names = "--csv", paramLabel = "X.csv", description = "Also write those rows for a spreadsheet.")
    @Nullable
    Path csv;

    @Option(
            names = "--seconds",
            paramLabel = "NUMBER",
            description = "A file that takes longer than this fails, so that it cannot hold up the others. Default: "
                    + Marking.USUAL_SECONDS + ".")
    double seconds = Marking.USUAL_SECONDS;

    @Parameters(
            index = "0",
            paramLabel = "LESSON",
            description = SavedFiles.LESSON_HELP
                    + " With a whole course, each file is marked against the lesson that it was made for.")
    String lesson = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "An exported PNG, PDF or SVG, a saved experiment, or a folder or a zip archive of them.")
    List<String> files = new ArrayList<>();

    @Override
    public void run() {
        if (!(seconds > 0)) {
            throw new InputException("It must be above zero.").about("seconds");
        }
        if (csv != null) {
            checkCsv(csv);
        }
        Marking marking = new Marking(assignment(), seconds);
        List<Row> rows = new ArrayList<>();
        files.forEach(file -> marking.mark(file, row -> {
            rows.add(row);
            if (!json) {
                out().println(SavedFiles.plain(line(row)));
                out().flush();
            }
        }));
        out().print(json ? Json.write(array(rows), true) : Row.summary(rows) + "\n");
        out().flush();
        if (csv != null) {
            GradeBook.write(csv, rows);
        }
    }

    /** Refuses a wrong name before the marking, which may be long. A forgotten name would otherwise replace the first hand-in. */
    private static void checkCsv(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new InputException(InputException.quote(file.toString()) + " must end in .csv.").about("csv");
        }
        requireFolderOf(file, "csv");
    }

    private Assignment assignment() {
        SavedFiles saved = new SavedFiles(err()::println);
        if (!SavedFiles.namesFile(lesson)
                || !SavedFiles.isFile(lesson)
                || !CourseFile.isCourse(FileNames.path(lesson))) {
            return Assignment.of(saved.lesson(lesson));
        }
        CourseFile parsed = CourseFile.parse(FileNames.path(lesson));
        return Assignment.of(parsed.course()
                .withLessons(parsed.course().lessons().stream()
                        .filter(Assignment::hasGoal)
                        .map(each -> saved.open(new SavedFile(parsed.file(), each)))
                        .toList()));
    }

    private static String line(Row row) {
        return row.file()
                + (row.met() ? ": met" : ": not met. " + row.why())
                + (row.author() == null ? "" : " [" + row.author() + "]");
    }

    private static ArrayNode array(List<Row> rows) {
        ArrayNode all = JsonNodeFactory.instance.arrayNode();
        rows.forEach(row -> all.addObject()
                .put("file", row.file())
                .put("author", row.author())
                .put("lesson", row.lesson())
                .put("met", row.met())
                .put("why", row.why())
                .put("sameAs", row.sameAs()));
        return all;
    }
}
