package rankone.experiment.store;

import static rankone.experiment.store.JsonFields.array;
import static rankone.experiment.store.JsonFields.change;
import static rankone.experiment.store.JsonFields.checkKeys;
import static rankone.experiment.store.JsonFields.string;
import static rankone.experiment.store.JsonFields.strings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import rankone.InputException;
import rankone.experiment.Settings;
import rankone.experiment.view.ViewSettings;

/** Reads and writes the {@code lesson} of a saved file. */
final class LessonJson {
    private LessonJson() {}

    static Lesson read(JsonNode node) {
        checkKeys(
                node,
                "the lesson",
                List.of(
                        "name",
                        "title",
                        "chapter",
                        "source",
                        "section",
                        "paper",
                        "text",
                        "equation",
                        "look",
                        "try",
                        "goal"));
        checkKeys(node.path("look"), "\"look\"", List.of("text", "parts"));
        List<Lesson.Attempt> attempts = new ArrayList<>();
        for (JsonNode item : array(node, "try")) {
            checkKeys(item, "a \"try\"", List.of("label", "predict", "outcome", "settings", "view"));
            Lesson.Attempt attempt = new Lesson.Attempt(
                    string(item, "label"),
                    prediction(item.path("predict")),
                    string(item, "outcome"),
                    change(item, "settings", Settings.ALL).and(change(item, "view", ViewSettings.ALL)));
            attempts.add(attempt);
        }
        return new Lesson(
                string(node, "name"),
                string(node, "title"),
                string(node, "chapter"),
                string(node, "section"),
                string(node, "paper"),
                string(node, "text"),
                string(node, "equation"),
                new Lesson.Look(string(node.path("look"), "text"), strings(node.path("look"), "parts")),
                attempts,
                node.hasNonNull("goal") ? GoalJson.read(node.path("goal")) : null,
                string(node, "source"));
    }

    private static Lesson.Prediction prediction(JsonNode node) {
        checkKeys(node, "\"predict\"", List.of("question", "choices", "answer"));
        List<String> choices = strings(node, "choices");
        int answer = node.path("answer").asInt();
        if (!choices.isEmpty() && (answer < 1 || answer > choices.size())) {
            throw new InputException(
                    "The \"answer\" of a prediction must be the number of a choice, from 1 to " + choices.size() + ".");
        }
        return new Lesson.Prediction(string(node, "question"), choices, answer);
    }

    static ObjectNode write(Lesson lesson) {
        ObjectNode node = Json.object()
                .put("name", lesson.name())
                .put("title", lesson.title())
                .put("chapter", lesson.chapter())
                .put("section", lesson.section())
                .put("paper", lesson.paper())
                .put("text", lesson.text())
                .put("equation", lesson.equation());
        // Earlier releases refuse a key that they do not know.
        if (!lesson.source().isBlank()) {
            node.put("source", lesson.source());
        }
        lesson.look()
                .parts()
                .forEach(
                        node.putObject("look").put("text", lesson.look().text()).putArray("parts")::add);
        ArrayNode attempts = node.putArray("try");
        for (Lesson.Attempt attempt : lesson.attempts()) {
            ObjectNode item = attempts.addObject().put("label", attempt.label()).put("outcome", attempt.outcome());
            Lesson.Prediction prediction = attempt.prediction();
            prediction
                    .choices()
                    .forEach(item.putObject("predict")
                            .put("question", prediction.question())
                            .put("answer", prediction.answer())
                            .putArray("choices")::add);
            attempt.change().filter(Settings.ALL::contains).texts().forEach(item.putObject("settings")::put);
            attempt.change().filter(ViewSettings.ALL::contains).texts().forEach(item.putObject("view")::put);
        }
        Goal goal = lesson.goal();
        if (goal != null) {
            node.set("goal", GoalJson.write(goal));
        }
        return node;
    }
}
