package rankone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.experiment.store.CourseFile;
import rankone.experiment.store.Json;
import rankone.experiment.store.WorkspaceFiles;

/** Marks hand-ins as a lecturer would, on an SVD problem whose runs are known in closed form: G = diag(1, ½, ¼, ⅛). */
class CheckTest {
    private static final String EXPERIMENT = """
    "problem": "svd", "size": 4, "rhs": "geometric(0.5)", "stop": "increment", "tolerance": 0.2""";
    private static final String MISSES_SECOND = "components(1, 0, 1, 1)";

    @TempDir
    Path folder;

    private record Outcome(int code, String out, String err) {}

    private static Outcome rankone(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.execute(
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err, true));
        return new Outcome(code, out.toString(), err.toString());
    }

    private static String lesson(String name, String require) {
        return """
    "lesson": {"name": "%s", "title": "Miss it", "goal": {"text": "Miss it.", "free": ["seed"], "require": %s}},
    "experiment": {%s, "seed": "ones"}""".formatted(name, require, EXPERIMENT);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path lessonFile(String require) throws IOException {
        return write("lesson.json", "{\"format\": 2, " + lesson("", require) + "}");
    }

    private Path courseFile(String... lessons) throws IOException {
        return write(
                "course.json",
                "{\"format\": 2, \"course\": {\"title\": \"Week 1\", \"lessons\": [{" + String.join("}, {", lessons)
                        + "}]}}");
    }

    private Path handIn(String name, Object lesson, String... flags) {
        Path file = folder.resolve(name);
        List<Object> args = new ArrayList<>(
                name.endsWith(".json")
                        ? List.of("run", "--save", file)
                        : List.of("plot", "triplets", "--pixels", "300x200", "-o", file));
        args.addAll(List.of("--lesson", lesson));
        args.addAll(List.of(flags));
        assertThat(rankone(args.toArray()).code).isZero();
        return file;
    }

    private static JsonNode check(Object... args) {
        Outcome outcome = rankone(
                Stream.concat(Stream.of("check", "--json"), Arrays.stream(args)).toArray());
        assertThat(outcome.code).as(outcome.err).isZero();
        return Json.parse(outcome.out);
    }

    @Test
    void eachFileGetsItsOwnAnswerAndABadOneStopsNoOther() throws IOException {
        Path lesson = lessonFile("{\"missed\": [2]}");
        List<Path> files = List.of(
                write("broken.png", "no picture"),
                handIn("right.png", lesson, "--seed", MISSES_SECOND),
                folder.resolve("absent.pdf"),
                handIn("right.pdf", lesson, "--seed", MISSES_SECOND),
                handIn("wrong.svg", lesson),
                handIn("blinded.json", lesson, "--blind", "2"));
        JsonNode marks = check(Stream.concat(Stream.of(lesson), files.stream()).toArray());
        assertThat(marks.findValuesAsText("file"))
                .isEqualTo(files.stream().map(Path::toString).toList());
        assertThat(marks.findValuesAsText("met")).containsExactly("false", "true", "false", "true", "false", "false");
        assertThat(marks.get(4).get("why").asText()).isEqualTo("Missed: none. The goal needs exactly σ₂.");
        assertThat(marks.get(5).get("why").asText()).contains("The setting blind is", "you may change only: seed.");
        assertThat(rankone("check", lesson, files.get(1), files.get(4)).out)
                .contains("right.png: met", "wrong.svg: not met. Missed", "1 of 2 files met the goal.");
    }

    // The run takes 1, ¼ and ⅛, and leaves ½ of a G whose norm is √85/8. That is an error of 0.43386.
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    {"missed": [2], "late": [], "stop": "increment"}   |
    {"terms": {"min": 3, "max": 3}, "zeros": {"min": 1}} |
    {"error": {"min": 0.4338, "max": 0.4339}}          |
    {"gain": {"min": 0.999, "max": 1.001}, "rho": {"min": 0.499, "max": 0.501}} |
    {"missed": []}                                     | Missed: σ₂. The goal needs none.
    {"missed": [2, 3]}                                 | exactly σ₂, σ₃
    {"late": [1]}                                      | Late: none.
    {"stop": "max-terms"}                              | The goal needs one that reaches its limit of terms.
    {"terms": {"max": 2}}                              | Terms: 3. The goal needs at most 2.
    {"sweeps": {"max": 3}}                             | Sweeps in all:
    {"unsettled": {"min": 1}}                          | did not settle: 0.
    {"error": {"min": 0.434}}                          | Relative error: 0.43386
    """)
    void everyConditionIsMeasured(String require, String why) throws IOException {
        Path lesson = lessonFile(require);
        JsonNode mark = check(lesson, handIn("answer.json", lesson, "--seed", MISSES_SECOND))
                .get(0);
        assertThat(mark.get("met").asBoolean()).as(mark.toString()).isEqualTo(why == null);
        assertThat(mark.get("why").asText()).contains(why == null ? "" : why);
    }

    @Test
    void theLecturersGoalCountsAndNotTheOneInTheFile() throws IOException {
        Path answer = handIn("answer.json", lessonFile("{\"missed\": []}"));
        assertThat(check(lessonFile("{\"missed\": [2]}"), answer)
                        .get(0)
                        .get("met")
                        .asBoolean())
                .isFalse();
    }

    @Test
    void dataIsComparedByItsNumbersAndSetsTheSize() throws IOException {
        write("f.csv", "4,0,0\n0,2,0\n0,0,1\n");
        Path lesson = write("lesson.json", """
    {"format": 2, "lesson": {"title": "t", "goal": {"free": ["seed"], "require": {"missed": [1]}}},
     "experiment": {"problem": "svd", "rhs": "f.csv"}}""");
        Path honest = handIn("honest.json", lesson, "--seed", "[0 1 1]");
        Path altered = write("altered.json", Files.readString(honest).replace("[4,0,0]", "[5,0,0]"));
        JsonNode marks = check(lesson, honest, altered);
        assertThat(marks.findValuesAsText("met")).containsExactly("true", "false");
        assertThat(marks.get(1).get("why").asText()).contains("rhs holds other numbers");
    }

    @Test
    void aHandInCannotMakeTheLecturerReadAnotherFile() throws IOException {
        Path answer = write(
                "answer.json", "{\"format\": 1, \"experiment\": {" + EXPERIMENT + ", \"seed\": \"../marks.csv\"}}");
        assertThat(check(lessonFile("{\"missed\": [2]}"), answer)
                        .get(0)
                        .get("why")
                        .asText())
                .contains("outside its own folder");
    }

    @Test
    void aCourseIsListedAndItsLessonsAreNamedAfterAColon() throws IOException {
        Path course = courseFile(lesson("first", "{\"missed\": [1]}"), lesson("", "{\"missed\": [2]}"));
        assertThat(rankone("lessons", course).out).contains("Week 1", "first", "miss-it");
        assertThat(rankone("lessons", course + ":first").out).contains("Goal: Miss it.");
        Path answer = handIn("answer.json", course + ":miss-it", "--seed", MISSES_SECOND);
        assertThat(check(course + ":miss-it", answer).get(0).get("met").asBoolean())
                .isTrue();
        assertThat(check(course + ":first", answer).get(0).get("met").asBoolean())
                .isFalse();
        assertThat(check(course, answer).get(0).get("lesson").asText()).isEqualTo("miss-it");
        assertThat(rankone("check", course + ":frist", answer).err).contains("no lesson called", "first");
        assertThat(rankone("run", course).err).contains("It is a course");
        assertThat(rankone("check", "plateau", answer).err).contains("has no goal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    {}                                 | has a goal that lacks
    {"mised": [2]}                     | Lesson 2: The key
    {"missed": [0]}                    | The numbers of triplets
    {"missed": 2}                      | A list
    {"terms": 7}                       | An object
    {"terms": {"max": "7"}}            | A number is expected
    {"terms": {"min": 8, "max": 7}}    | least value 8 is above
    {"stop": "cancelled"}              | must be one of residual
    """)
    void aWrongGoalIsRefusedByName(String require, String message) throws IOException {
        Outcome outcome = rankone("lessons", courseFile(lesson("a", "{\"late\": []}"), lesson("b", require)));
        assertThat(outcome.code).isEqualTo(2);
        assertThat(outcome.err).contains(message);
    }

    @Test
    void aCourseThatIsNewerTooLargeOrCutShortIsRefused() throws IOException {
        String one = lesson("a", "{\"late\": []}");
        String text = Files.readString(courseFile(one));
        assertThat(rankone("lessons", write("new.json", text.replace("\"format\": 2", "\"format\": 4"))).err)
                .contains("from a newer release");
        assertThat(rankone("lessons", write("cut.json", text.substring(0, 90))).err)
                .contains("not valid JSON");
        assertThat(rankone("lessons", write("big.json", text + " ".repeat(33 << 20))).err)
                .contains("the limit is 32 MiB");
        assertThat(rankone("lessons", courseFile(one, one)).err).contains("Lesson 2 has the same name");
        assertThat(rankone("lessons", courseFile(Collections.nCopies(201, one).toArray(String[]::new))).err)
                .contains("the limit is 200");
    }

    @Test
    void onlyAFileWithAGoalIsWrittenInFormatTwo() throws IOException {
        assertThat(Files.readString(handIn("plain.json", "seed-matters")))
                .contains("\"format\": 1")
                .doesNotContain("goal");
        Path lesson = lessonFile("{\"missed\": [], \"stop\": \"stalled\", \"error\": {\"max\": 1e-6}}");
        Path saved = handIn("goal.json", lesson);
        assertThat(Files.readString(saved)).contains("\"format\": 2");
        assertThat(WorkspaceFiles.open(saved)).isEqualTo(WorkspaceFiles.open(lesson));
    }

    @Test
    void theSamplesOfFormatTwoStillOpen() throws URISyntaxException {
        Path samples = Path.of(
                CheckTest.class.getResource("/rankone/experiment/format-2").toURI());
        assertThat(check(samples.resolve("course.json") + ":homework", samples.resolve("answer.png"))
                        .get(0)
                        .get("met")
                        .asBoolean())
                .isTrue();
        assertThat(CourseFile.parse(samples.resolve("course.json"))
                        .open()
                        .lesson("blind-seeds")
                        .lesson()
                        .attempts()
                        .get(0)
                        .prediction()
                        .answer())
                .isEqualTo(2);
    }

    @Test
    void aFreeMatrixBringsItsOwnSizeButTheSizeItselfStaysLocked() throws IOException {
        Path lesson = write("lesson.json", """
        {"format": 2, "lesson": {"title": "t", "goal": {"free": ["rhs"], "require": {"terms": {"max": 2}}}},
         "experiment": {"problem": "svd", "size": 4, "rhs": "identity"}}""");
        JsonNode marks = check(
                lesson,
                handIn("own.json", lesson, "-F", "[2 0; 0 1]"),
                handIn("resized.json", lesson, "-F", "ones", "-d", "2"));
        assertThat(marks.findValuesAsText("met")).containsExactly("true", "false");
        assertThat(marks.get(1).get("why").asText()).contains("The setting size is");
    }
}
