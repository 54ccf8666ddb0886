package rankone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.experiment.Settings;
import rankone.experiment.store.CourseFile;
import rankone.homework.Assignment;
import rankone.homework.Marking;
import rankone.homework.Row;

/** Marks what a learning platform gives a lecturer. The goal is to miss σ₂ of G = diag(1, ½, ¼, ⅛). */
class HomeworkTest {
    private static final String RIGHT = "components(1, 0, 1, 1)";

    @TempDir
    Path folder;

    private Path course;

    @BeforeEach
    void writeCourse() throws IOException {
        String lesson = """
        {"lesson": {"name": "%s", "title": "t", "goal": {"text": "t", "free": %s, "require": {"missed": [%d]}}},
         "experiment": {"problem": "svd", "size": 4, "rhs": "geometric(0.5)", "stop": "increment", "tolerance": 0.2}}""";
        course = Files.writeString(folder.resolve("course.json"), """
        {"format": 2, "course": {"title": "Week 1", "lessons": [%s, %s]}}""".formatted(
                        lesson.formatted("second", "[\"seed\"]", 2),
                        lesson.formatted("first", "[\"seed\", \"size\", \"rhs\", \"step\"]", 1)));
    }

    private static int rankone(Object... args) {
        return Main.execute(
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
                new PrintWriter(new StringWriter()),
                new PrintWriter(new StringWriter()));
    }

    private byte[] figure(String extension, String lesson, String seed, String author) throws IOException {
        Path file = folder.resolve("figure." + extension);
        assertThat(rankone(
                        "plot",
                        "triplets",
                        "--pixels",
                        "300x200",
                        "-o",
                        file,
                        "--lesson",
                        course + ":" + lesson,
                        "--seed",
                        seed,
                        "--author",
                        author))
                .isZero();
        return Files.readAllBytes(file);
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] picture(String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), format, bytes);
        return bytes.toByteArray();
    }

    private static byte[] text(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private Marking marking(double seconds) {
        return new Marking(Assignment.of(CourseFile.parse(course).open()), seconds);
    }

    private List<Row> mark(Path path, double seconds) {
        List<Row> rows = new ArrayList<>();
        marking(seconds).mark(path.toString(), rows::add);
        return rows;
    }

    private List<Row> markZip(Map<String, byte[]> files) throws IOException {
        return mark(Files.write(folder.resolve("class.zip"), zip(files)), Marking.USUAL_SECONDS);
    }

    @Test
    void eachFileOfNestedArchivesIsMarkedAgainstItsOwnLesson() throws IOException {
        List<Row> rows = markZip(Map.of(
                "a/answer.png", figure("png", "second", RIGHT, "Zoë"),
                "b/upload.zip",
                        zip(Map.of(
                                "answer.pdf",
                                figure("pdf", "second", RIGHT, "李"),
                                "answer.svg",
                                figure("svg", "first", "ones", "C <&>"),
                                ".DS_Store",
                                text("x"))),
                "__MACOSX/a/._answer.png", text("x")));
        String zip = folder.resolve("class.zip") + "/";
        assertThat(rows)
                .containsExactly(
                        new Row(zip + "a/answer.png", "Zoë", "second", true, "", null),
                        new Row(zip + "b/upload.zip/answer.pdf", "李", "second", true, "", zip + "a/answer.png"),
                        new Row(
                                zip + "b/upload.zip/answer.svg",
                                "C <&>",
                                "first",
                                false,
                                "Missed: none. The goal needs exactly σ₁.",
                                null));
        assertThat(marking(1)
                        .open(
                                folder.resolve("class.zip").toString(),
                                rows.get(1).file())
                        .experiment()
                        .text(Settings.SEED))
                .isEqualTo(RIGHT);
    }

    @Test
    void aFolderIsSearchedInOrderAndAnEmptyOneIsReported() throws IOException {
        Path all = Files.createDirectories(folder.resolve("all/b, who sent nothing"))
                .getParent();
        Files.write(all.resolve("a.zip"), zip(Map.of("answer.png", figure("png", "second", RIGHT, "A"))));
        Files.write(all.resolve("c.png"), figure("png", "second", "ones", "C"));
        Files.write(all.resolve("Thumbs.db"), text("x"));
        assertThat(mark(all, 60))
                .extracting(Row::author, Row::met)
                .containsExactly(tuple("A", true), tuple(null, false), tuple("C", false));
    }

    @Test
    void whatIsNoHandInGetsItsTrueReasonAndStopsNoOther() throws IOException {
        byte[] right = figure("png", "second", RIGHT, "A");
        Map<String, byte[]> byReason = Map.of(
                "It is a JPEG picture.png", picture("jpeg"),
                "It is a screenshot.png", picture("png"),
                "The file is empty.png", new byte[0],
                "neither an exported figure.txt", text("My answer is 42."),
                "ends too early.png", Arrays.copyOf(right, 40),
                "no zip archive.zip", text("no archive"),
                "no lesson open.json", text("{\"format\": 1, \"experiment\": {}}"),
                "does not carry.json", text("{\"format\": 1, \"experiment\": {\"rhs\": \"f.csv\"}}"),
                "outside its own folder.json", text("{\"format\": 1, \"experiment\": {\"rhs\": \"../course.csv\"}}"),
                "zzz.png", right);
        List<Row> rows = markZip(byReason);
        assertThat(rows).hasSameSizeAs(byReason.keySet()).last().matches(Row::met);
        assertThat(rows.subList(0, rows.size() - 1))
                .allSatisfy(row -> assertThat(row.why()).contains(row.file().replaceAll(".*/|\\.\\w+$", "")));
    }

    @Test
    void archivesWithoutEndAreCutOff() throws IOException {
        byte[] deep = zip(Map.of("x", text("x")));
        for (int level = 0; level < 8; level++) {
            deep = zip(Map.of("deeper.zip", deep));
        }
        Map<String, byte[]> many =
                IntStream.range(0, 6000).boxed().collect(Collectors.toMap(k -> "." + k, k -> new byte[0]));
        assertThat(markZip(Map.of("a.zip", deep, "b.zip", zip(many), "c.png", figure("png", "second", RIGHT, "C"))))
                .extracting(Row::why)
                .satisfiesExactly(
                        why -> assertThat(why).contains("within 5 other archives"),
                        why -> assertThat(why).contains("5000 files at most"),
                        why -> assertThat(why).isEmpty());
    }

    @Test
    void aFileIsGivenUpWhenItsTimeHasPassed() throws IOException {
        Path slow = Files.writeString(folder.resolve("slow.json"), """
        {"format": 1, "lesson": {"name": "first", "title": "t"}, "experiment": {"problem": "svd", "size": 400,
         "rhs": "normal", "step": "certified", "stop": "increment", "tolerance": 0.2}}""");
        assertThat(mark(slow, 1e-3))
                .singleElement()
                .satisfies(row -> assertThat(row.why()).contains("longer than 0.001 s"));
    }

    @Test
    void onlyAHandInCarriesAName() throws IOException {
        Path handIn = Files.write(folder.resolve("a.png"), figure("png", "second", RIGHT, "A"));
        Path again = folder.resolve("again.png");
        assertThat(rankone("plot", "triplets", handIn, "-o", again)).isZero();
        assertThat(mark(again, 60)).extracting(Row::author, Row::met).containsExactly(tuple(null, true));
        assertThat(rankone("plot", "triplets", "-o", again, "--author", " ")).isEqualTo(2);
        assertThat(rankone("plot", "triplets", "-o", folder.resolve("a.csv"), "--author", "A"))
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Zoë O'Neil  | Zoë O'Neil
        Lee, "Al"   | "Lee, ""Al\"""
        =1+1        | '=1+1
        a;=1+1      | a;'=1+1
        00123       | '00123
        3/4         | '3/4
        20260123    | 20260123
        """)
    void aNameStaysTextInTheCsv(String name, String cell) throws IOException {
        Path handIn = Files.write(folder.resolve("a.png"), figure("png", "second", RIGHT, name));
        Path csv = folder.resolve("marks.csv");
        assertThat(rankone("check", course, handIn, "--csv", csv)).isZero();
        assertThat(Files.readAllLines(csv))
                .containsExactly("\uFEFFfile,author,lesson,met,why,sameAs", handIn + "," + cell + ",second,true,,");
    }

    @Test
    void aRowThatCannotBeOpenedSaysWhy() throws IOException {
        Row row = markZip(Map.of("a.jpg", picture("jpeg"))).get(0);
        assertThatThrownBy(() -> marking(1).open(folder.resolve("class.zip").toString(), row.file()))
                .hasMessageContaining("It is a JPEG picture");
    }
}
