package rankone.app.view.authoring;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Numbers;
import rankone.app.state.LessonState;
import rankone.app.view.controls.Controls;
import rankone.experiment.Codec;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.store.Goal;
import rankone.experiment.store.Requirements;
import rankone.formula.MatrixLiteral;
import rankone.greedy.Stop;
import rankone.lesson.Conditions;

/** The editor's page for the goal of a lesson. */
final class GoalForm extends Form {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final CheckBox wanted = new CheckBox("This lesson has a goal");
    private final Form fields;
    private final Label fault = Controls.paragraph("", "editor-fault");
    private final MenuButton free;
    private final MenuButton stop;

    /** The goal as the fields have it. It is kept while the box is not ticked, so that a click loses nothing. */
    private Goal goal;

    GoalForm(Controls controls, LessonState lessons) {
        super(controls, lessons);
        goal = Objects.requireNonNullElse(draft().lesson().goal(), Goal.BLANK);
        wanted.setId("has-goal");
        wanted.setSelected(draft().lesson().goal() != null);
        wanted.setOnAction(event -> set(goal));
        add(wanted);
        fields = add(Controls.styled(new Form(controls, lessons), "nested"));
        fields.lines(
                "What the student must do",
                "goal-text",
                2,
                goal.text(),
                text -> set(goal.withTexts(text, goal.hint(), goal.outcome())));
        free = fields.menu(
                "The settings that may be changed",
                "free",
                () -> toggles(
                        offered(),
                        goal.free(),
                        setting -> setting.appearance().label(),
                        chosen -> set(goal.withFree(chosen))));
        fields.add(Controls.heading("Conditions. An empty field sets none."));
        triplets(
                "Exactly these triplets are missed: 2, or 1,3, or none",
                "missed",
                goal.require().missed(),
                Requirements::withMissed);
        triplets("Exactly these come late", "late", goal.require().late(), Requirements::withLate);
        stop = fields.menu(
                "The run",
                "stop",
                () -> Stream.concat(
                                Stream.of((Stop) null),
                                Arrays.stream(Stop.values()).filter(each -> each != Stop.CANCELLED))
                        .map(each -> Controls.item(
                                ending(each), () -> set(goal.with(goal.require().withStop(each)))))
                        .toList());
        fields.add(ranges());
        fields.add(fault).setId("goal-fault");
        fields.lines(
                "A hint, which is shown on request",
                "hint",
                2,
                goal.hint(),
                text -> set(goal.withTexts(goal.text(), text, goal.outcome())));
        fields.lines(
                "The explanation, once the goal is met",
                "goal-outcome",
                3,
                goal.outcome(),
                text -> set(goal.withTexts(goal.text(), goal.hint(), text)));
        showChoices();
    }

    private List<Setting<?>> offered() {
        return Settings.ALL.stream()
                .filter(setting -> !setting.equals(Settings.PROBLEM)
                        && setting.belongsTo(draft().start().experiment()))
                .toList();
    }

    private static String ending(@Nullable Stop stop) {
        return stop == null ? "ends in any way" : Conditions.ending(stop);
    }

    private void set(Goal next) {
        goal = next;
        courses().reviseLesson(lesson -> lesson.withGoal(wanted.isSelected() ? next : null));
        showChoices();
    }

    private void showChoices() {
        Controls.show(fields, wanted.isSelected());
        Controls.show(fault, !fault.getText().isEmpty());
        free.setText(
                goal.free().isEmpty()
                        ? "none"
                        : goal.free().stream()
                                .map(setting -> setting.appearance().label())
                                .collect(Collectors.joining(", ")));
        stop.setText(ending(goal.require().stop()));
    }

    /** Changes the conditions. If a field cannot be read, they stay as they were, and the form says why. */
    private void require(Node field, UnaryOperator<Requirements> change) {
        try {
            Requirements next = change.apply(goal.require());
            fault.setText("");
            set(goal.with(next));
        } catch (InputException e) {
            fault.setText(e.reason() + " The condition stays as the preview shows it.");
            showChoices();
        }
        field.pseudoClassStateChanged(DANGER, !fault.getText().isEmpty());
    }

    private void triplets(
            String label,
            String id,
            @Nullable List<Integer> value,
            BiFunction<Requirements, @Nullable List<Integer>, Requirements> with) {
        TextField field = new TextField(value == null ? "" : Settings.BLIND.format(value));
        fields.labelled(
                label,
                id,
                reporting(
                        field,
                        text -> require(
                                field, old -> with.apply(old, text.isBlank() ? null : Settings.BLIND.parse(text)))));
    }

    private Node ranges() {
        GridPane grid = Controls.styled(new GridPane(), "ranges");
        grid.addRow(
                0,
                new Label(),
                Controls.paragraph("at least", "field-label"),
                Controls.paragraph("at most", "field-label"));
        for (Requirements.Measure measure : Requirements.Measure.values()) {
            Requirements.Range range = goal.require().ranges().getOrDefault(measure, Requirements.Range.ALL);
            TextField least = end(measure, "min", range.min());
            TextField most = end(measure, "max", range.max());
            for (TextField field : List.of(least, most)) {
                reporting(field, text -> {
                    Stream.of(least, most).forEach(each -> each.pseudoClassStateChanged(DANGER, false));
                    require(
                            field,
                            old -> old.with(
                                    measure,
                                    new Requirements.Range(
                                            number(least, Double.NEGATIVE_INFINITY),
                                            number(most, Double.POSITIVE_INFINITY))));
                });
            }
            grid.addRow(grid.getRowCount(), Controls.paragraph(measure.label()), least, most);
        }
        return grid;
    }

    private static TextField end(Requirements.Measure measure, String key, double value) {
        TextField field = Controls.styled(new TextField(Double.isFinite(value) ? Numbers.exact(value) : ""), "number");
        field.setId("edit-" + Codec.word(measure) + "-" + key);
        field.setAccessibleText(measure.label() + (key.equals("min") ? ", at least" : ", at most"));
        return field;
    }

    private static double number(TextField field, double ifEmpty) {
        return field.getText().isBlank()
                ? ifEmpty
                : MatrixLiteral.number(field.getText().strip());
    }
}
