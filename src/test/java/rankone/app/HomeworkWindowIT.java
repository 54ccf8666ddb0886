package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import rankone.app.view.controls.Command;
import rankone.experiment.Settings;
import rankone.homework.Row;
import rankone.lesson.Lessons;

/** A student hands in, and a lecturer marks, in the real window. */
class HomeworkWindowIT extends WindowFixture {
    private Path handIns() throws IOException {
        return Files.createDirectories(folder.resolve("hand-ins"));
    }

    /** Hands in a wrong answer and then a right one. The name is given for the first only. */
    private void handInTwice() throws IOException {
        load(Lessons.open("miss-second"));
        answers.add(handIns().resolve("a.png"));
        press("hand-in");
        assertThat(lookup("#confirm").queryButton().isDisabled()).isTrue();
        enter("author", " Zoë  O'Neil ");
        interact(() -> explorer.actions().type(Settings.SEED, "components(1,0,1,...)"));
        settle();
        answers.add(handIns().resolve("b.png"));
        press("hand-in");
    }

    private void mark() throws IOException {
        perform(Command.MARK);
        answers.add(handIns());
        press("mark-folder");
    }

    @Test
    void theNameIsAskedOnceAndReachesTheTableAndTheCsv() throws IOException {
        handInTwice();
        mark();
        assertThat(model.marks().rows())
                .extracting(Row::author, Row::lesson, Row::met)
                .containsExactly(tuple("Zoë O'Neil", "miss-second", false), tuple("Zoë O'Neil", "miss-second", true));
        assertThat(text("marking-status")).startsWith("1 of 2 files met the goal.");
        answers.add(folder.resolve("marks.csv"));
        press("save-marks");
        assertThat(Files.readAllLines(folder.resolve("marks.csv")))
                .last()
                .asString()
                .endsWith("b.png,Zoë O'Neil,miss-second,true,,");
    }

    @Test
    void aClickOpensTheStudentsRunAndTheTableIsKept() throws IOException {
        handInTwice();
        mark();
        clickOn("not met");
        settle();
        assertThat(shows("marks")).isFalse();
        assertThat(experiment().text(Settings.SEED))
                .isEqualTo(Lessons.open("miss-second").experiment().text(Settings.SEED));
        perform(Command.MARK);
        assertThat(text("marking-status")).startsWith("1 of 2");
    }
}
