package rankone.app.view.authoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import rankone.greedy.Stop;
import rankone.lesson.Conditions;
import rankone.lesson.Draft;

/** The editor's page for the goal of a lesson. */
final class GoalForm extends Form {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private static final Codec<Double> NUMBER = Codec.real(any -> true, "a number");

    /**
     * The fields of one condition.
     *
     * @param typed sets the condition that they hold, or refuses their text
     * @param cleared takes the condition away
     */
    private record Condition(
            List<TextField> fields, UnaryOperator<Requirements> typed, UnaryOperator<Requirements> cleared) {}

    private final List<Condition> conditions = new ArrayList<>();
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
        readConditions();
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
        Draft.Unread unread = readConditions();
        boolean has = wanted.isSelected();
        courses()
                .revise(draft ->
                        draft.with(draft.lesson().withGoal(has ? goal : null)).with(has ? unread : Draft.Unread.NONE));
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

    /**
     * Takes the conditions from their fields. One that cannot be read is left out. If it stayed as it was, it would be
     * whatever the first few characters of its text happened to mean.
     */
    private Draft.Unread readConditions() {
        Map<String, String> texts = new HashMap<>();
        String reason = "";
        for (Condition condition : conditions) {
            try {
                goal = goal.with(condition.typed.apply(goal.require()));
            } catch (InputException e) {
                goal = goal.with(condition.cleared.apply(goal.require()));
                condition.fields.forEach(field -> texts.put(field.getId(), field.getText()));
                reason = reason.isEmpty() ? e.reason() : reason;
            }
            condition.fields.forEach(field -> field.pseudoClassStateChanged(
                    DANGER, texts.containsKey(field.getId()) && !field.getText().isBlank()));
        }
        fault.setText(reason.isEmpty() ? "" : reason + " Until that is mended, the course cannot be saved.");
        return new Draft.Unread(Map.copyOf(texts), reason);
    }

    /** Starts to follow the fields of a condition, and gives them back a text that was left unread in them. */
    private void follow(Condition condition) {
        conditions.add(condition);
        for (TextField field : condition.fields) {
            field.setText(draft().unreadHere().texts().getOrDefault(field.getId(), field.getText()));
            reporting(field, text -> set(goal));
        }
    }

    private void triplets(
            String label,
            String id,
            @Nullable List<Integer> value,
            BiFunction<Requirements, @Nullable List<Integer>, Requirements> with) {
        TextField field = new TextField(value == null ? "" : Settings.BLIND.format(value));
        fields.labelled(label, id, field);
        follow(new Condition(
                List.of(field),
                old -> with.apply(old, field.getText().isBlank() ? null : Settings.BLIND.parse(field.getText())),
                old -> with.apply(old, null)));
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
            follow(new Condition(
                    List.of(least, most),
                    old -> old.with(
                            measure,
                            new Requirements.Range(
                                    number(least, Double.NEGATIVE_INFINITY), number(most, Double.POSITIVE_INFINITY))),
                    old -> old.with(measure, Requirements.Range.ALL)));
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
                : NUMBER.parse().apply(field.getText().strip());
    }
}
