package rankone.experiment.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rankone.InputException;
import rankone.Limits;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.Embedded;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.io.stream.Imported;
import rankone.linalg.Matrix;

/** Reads a workspace from JSON of format 1. A missing key takes its default, and an unknown key is refused by name. */
public final class WorkspaceReader {
    private WorkspaceReader() {}

    public static Workspace read(String text) {
        JsonNode root = Json.parse(text);
        JsonNode format = root.path("format");
        if (format.asDouble() < 1) {
            throw new InputException("It is not a saved experiment: it lacks \"format\": 1.");
        }
        if (format.asDouble() > WorkspaceWriter.FORMAT) {
            throw new InputException("It has format " + format + ", from a newer release. This one reads format "
                    + WorkspaceWriter.FORMAT + ".");
        }
        checkKeys(root, "the file", List.of("format", "lesson", "experiment", "view", "data", "pins"));
        List<Experiment> pins = new ArrayList<>();
        for (JsonNode pin : array(root, "pins")) {
            checkKeys(pin, "a pin", List.of("experiment", "data"));
            pins.add(experiment(pin));
        }
        if (pins.size() > Workspace.MAX_PINS) {
            throw new InputException("It has " + pins.size() + " pins, but the limit is " + Workspace.MAX_PINS + ".");
        }
        View view = View.DEFAULT.with(change(root, "view", ViewSettings.ALL));
        return new Workspace(
                experiment(root),
                view,
                List.copyOf(pins),
                root.hasNonNull("lesson") ? lesson(root.path("lesson")) : null);
    }

    private static Experiment experiment(JsonNode parent) {
        if (!parent.hasNonNull("experiment")) {
            throw new InputException("It lacks the key \"experiment\".");
        }
        Experiment experiment = Experiment.DEFAULT.with(change(parent, "experiment", Settings.ALL));
        checkKeys(
                parent.path("data"),
                "\"data\"",
                Settings.OF_MATRICES.stream().map(Setting::name).toList());
        for (Map.Entry<String, JsonNode> entry : parent.path("data").properties()) {
            Setting<?> setting = Settings.named(entry.getKey());
            experiment = experiment.embed(setting, setting.blame(() -> embedded(entry.getValue())));
        }
        return experiment;
    }

    private static Embedded embedded(JsonNode node) {
        checkKeys(node, "the data", List.of("name", "picture", "notes", "rows"));
        JsonNode rows = array(node, "rows");
        Limits.checkShape(rows.size(), rows.path(0).size());
        Matrix matrix = Matrix.of(rows.size(), rows.path(0).size(), (i, j) -> {
            JsonNode cell = rows.path(i).path(j);
            if (!cell.isNumber()
                    || !Double.isFinite(cell.asDouble())
                    || rows.path(i).size() != rows.path(0).size()) {
                throw new InputException("Row " + (i + 1) + " of the data is not a list of "
                        + rows.path(0).size() + " finite numbers.");
            }
            return cell.asDouble();
        });

        return new Embedded(
                string(node, "name"), new Imported(matrix, node.path("picture").asBoolean(), strings(node, "notes")));
    }

    private static Lesson lesson(JsonNode node) {
        checkKeys(
                node,
                "the lesson",
                List.of("name", "title", "chapter", "section", "paper", "text", "equation", "look", "try"));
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
                List.copyOf(attempts));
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

    private static List<String> strings(JsonNode parent, String key) {
        return array(parent, key).valueStream().map(JsonNode::asText).toList();
    }

    /**
     * Reads the settings of an object. A wrong value is refused as the file is opened, and not later in the middle of a
     * lesson.
     */
    private static Change change(JsonNode parent, String key, List<Setting<?>> settings) {
        JsonNode node = parent.path(key);
        checkKeys(node, '"' + key + '"', settings.stream().map(Setting::name).toList());
        Map<String, String> texts = new HashMap<>();
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            JsonNode value = entry.getValue();
            if (value.isObject()) {
                throw new InputException("The value must be a number, a text or a list.").about(entry.getKey());
            }
            if (value.isArray()) {
                boolean indices = Setting.find(settings, entry.getKey()).codec().kind() == Codec.Kind.INDICES;
                String list = Json.compact(value);
                texts.put(entry.getKey(), indices ? list.substring(1, list.length() - 1) : list);
            } else if (!value.isNull()) {
                texts.put(entry.getKey(), value.asText());
            }
        }
        return Change.typed(texts, settings);
    }

    private static void checkKeys(JsonNode node, String place, List<String> known) {
        if (!node.isObject() && !node.isMissingNode() && !node.isNull()) {
            throw new InputException("An object { … } is expected as " + place + ".");
        }
        node.fieldNames().forEachRemaining(key -> {
            if (!known.contains(key)) {
                throw new InputException("The key " + InputException.quote(key) + " in " + place
                        + " is unknown. It may be misspelt, or from a newer release.");
            }
        });
    }

    private static JsonNode array(JsonNode parent, String key) {
        if (parent.hasNonNull(key) && !parent.path(key).isArray()) {
            throw new InputException("A list [ … ] is expected as \"" + key + "\".");
        }
        return parent.path(key);
    }

    private static String string(JsonNode parent, String key) {
        if (parent.hasNonNull(key) && !parent.path(key).isTextual()) {
            throw new InputException("A text is expected as \"" + key + "\".");
        }
        return parent.path(key).asText("");
    }
}
