package rankone.app.view.teaching;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.app.state.LessonState;
import rankone.app.state.PresentationState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.LessonText;
import rankone.app.view.controls.ToneIcon;
import rankone.experiment.store.Goal;
import rankone.lesson.Mark;
import rankone.verdict.Tone;

/**
 * Shows a lesson's goal: how near the run is to each condition, a hint on request, and the explanation once it is met.
 */
final class GoalView extends VBox {

    private final LessonState lessons;
    private final PresentationState presentation;
    private final VBox conditions = Controls.styled(new VBox(), "claim");
    private final VBox success;
    private final Button ask;
    private final Node hint;
    private final Goal goal;
    private final boolean showsAll;
    private Optional<Mark> shown = Optional.empty();

    /**
     * With {@code showsAll} the hint and the explanation are always there, for the lecturer who is
     * writing them.
     */
    GoalView(Controls controls, LessonState lessons, PresentationState presentation, Goal goal, boolean showsAll) {
        this.lessons = lessons;
        this.presentation = presentation;

        this.goal = goal;
        this.showsAll = showsAll;
        getStyleClass().add("goal");
        conditions.setId("conditions");
        hint = LessonText.of("Hint: " + goal.hint());
        hint.setId("hint");
        Controls.show(hint, showsAll && !goal.hint().isBlank());
        ask = Controls.textButton("Give me a hint", this::showHint, "flat", "accent");
        ask.setId("hint-button");
        Button handIn = controls.button(Command.HAND_IN);
        handIn.getStyleClass().add("accent");
        handIn.setId("hand-in");
        Controls.show(handIn, !showsAll && !presentation.on().get());
        Label free = Controls.paragraph(goal.whatIsFree(), "hint");
        Controls.show(free, !presentation.on().get());
        success = Controls.styled(
                new VBox(
                        Controls.paragraph(showsAll ? "Once the goal is met:" : "The goal is met.", "remark"),
                        LessonText.of(goal.outcome())),
                "claim");
        success.setId("goal-met");
        getChildren()
                .addAll(LessonText.of("Goal: " + goal.text(), "remark"), free, conditions, hint, ask, success, handIn);
        update();
    }

    private void showHint() {
        Controls.show(hint, true);
        update();
    }

    boolean isMet() {
        return shown.filter(Mark::met).isPresent();
    }

    void update() {
        Optional<Mark> mark = presentation.hidden().get()
                ? Optional.empty()
                : lessons.standing().get().mark();
        if (!mark.equals(shown)) {
            shown = mark;
            conditions
                    .getChildren()
                    .setAll(mark.map(Mark::conditions).orElse(List.of()).stream()
                            .map(GoalView::row)
                            .toList());
            conditions.setAccessibleText(mark.map(Mark::why).orElse(""));
        }
        ToneIcon.style(this, isMet() ? Tone.GOOD : Tone.NEUTRAL);
        Controls.show(success, isMet() || showsAll);
        // A slide has room for the conditions or for the explanation, and not for both.
        Controls.show(conditions, !(isMet() && presentation.on().get()));
        Controls.show(
                ask,
                !isMet()
                        && !presentation.on().get()
                        && !hint.isVisible()
                        && !goal.hint().isBlank());
    }

    private static Node row(Mark.Condition condition) {
        FontIcon icon =
                Controls.styled(new FontIcon(condition.met() ? Feather.CHECK_CIRCLE : Feather.CIRCLE), "tone-icon");
        ToneIcon.style(icon, condition.met() ? Tone.GOOD : Tone.NEUTRAL);
        Label sentence = Controls.paragraph(condition.sentence());
        sentence.setAccessibleText((condition.met() ? "Met. " : "Not met. ") + condition.sentence());
        return Controls.styled(new HBox(icon, sentence), "group");
    }
}
