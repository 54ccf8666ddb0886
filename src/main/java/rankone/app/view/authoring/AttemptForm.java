package rankone.app.view.authoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import rankone.app.state.LessonChange;
import rankone.app.state.LessonState;
import rankone.app.view.controls.Controls;
import rankone.experiment.store.Lesson;

/** The fields of one "try this": its button, its prediction and its outcome. */
final class AttemptForm extends Form {
    private final int index;
    private final MenuButton answer;

    AttemptForm(Controls controls, LessonState lessons, int index) {
        super(controls, lessons);
        this.index = index;
        getStyleClass().add("editor-part");
        Lesson.Attempt attempt = attempt();
        String id = (index + 1) + "-";
        Button up = icon(
                Feather.ARROW_UP,
                "Move this try up",
                "try-" + id + "up",
                () -> revise(all -> Collections.swap(all, index, index - 1)));
        up.setDisable(index == 0);
        add(Controls.styled(
                new HBox(
                        Controls.paragraph(
                                "Try " + (index + 1) + ": "
                                        + LessonChange.describe(draft().start().after(attempt), attempt.change()),
                                "remark"),
                        Controls.spacer(),
                        up,
                        icon(
                                Feather.TRASH_2,
                                "Delete this try",
                                "try-" + id + "delete",
                                () -> courses().deleteAttempt(index))),
                "group"));
        add(row(
                button("Show it", "try-" + id + "show", () -> controls.actions().attempt(index)),
                button(
                        "Replace it by what is shown",
                        "try-" + id + "replace",
                        () -> courses().takeAsAttempt(index))));
        line(
                "The words on its button",
                id + "label",
                attempt.label(),
                text -> set(text, attempt().prediction(), attempt().outcome()));
        lines(
                "A question to ask first, if any",
                id + "question",
                2,
                attempt.prediction().question(),
                text -> predict(text, choices(), attempt().prediction().answer()));
        lines("Its choices, one on each line", id + "choices", 3, String.join("\n", choices()), this::setChoices);
        answer = menu(
                "The right choice",
                id + "answer",
                () -> IntStream.range(0, choices().size())
                        .mapToObj(k -> Controls.item(
                                choices().get(k),
                                () -> predict(attempt().prediction().question(), choices(), k + 1)))
                        .toList());
        lines(
                "The outcome, which is shown afterwards",
                id + "outcome",
                3,
                attempt.outcome(),
                text -> set(attempt().label(), attempt().prediction(), text));
        showAnswer();
    }

    private Lesson.Attempt attempt() {
        return draft().lesson().attempts().get(index);
    }

    private List<String> choices() {
        return attempt().prediction().choices();
    }

    /** Sets the choices. The right one stays right if its line has only moved. */
    private void setChoices(String text) {
        List<String> choices =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        int old = attempt().prediction().answer();
        int moved = choices().isEmpty() ? 0 : choices.indexOf(choices().get(old - 1)) + 1;
        predict(
                attempt().prediction().question(),
                choices,
                moved > 0 ? moved : Math.min(Math.max(1, old), choices.size()));
    }

    private void predict(String question, List<String> choices, int right) {
        set(
                attempt().label(),
                new Lesson.Prediction(question, choices, right),
                attempt().outcome());
        showAnswer();
    }

    private void showAnswer() {
        answer.setText(
                choices().isEmpty()
                        ? "There are no choices yet"
                        : choices().get(attempt().prediction().answer() - 1));
        answer.setDisable(choices().isEmpty());
    }

    private void set(String label, Lesson.Prediction prediction, String outcome) {
        Lesson.Attempt next =
                new Lesson.Attempt(label, prediction, outcome, attempt().change());
        revise(all -> all.set(index, next));
    }

    private void revise(Consumer<List<Lesson.Attempt>> change) {
        List<Lesson.Attempt> all = new ArrayList<>(draft().lesson().attempts());
        change.accept(all);
        courses().reviseLesson(lesson -> lesson.withAttempts(all));
    }
}
