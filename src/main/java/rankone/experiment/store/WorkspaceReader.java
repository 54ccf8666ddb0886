package rankone.experiment.store;

import static rankone.experiment.store.JsonFields.array;
import static rankone.experiment.store.JsonFields.change;
import static rankone.experiment.store.JsonFields.checkKeys;
import static rankone.experiment.store.JsonFields.string;
import static rankone.experiment.store.JsonFields.strings;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import rankone.InputException;
import rankone.Limits;
import rankone.experiment.Embedded;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.io.stream.Imported;
import rankone.linalg.Matrix;

/**
 * Reads a workspace from JSON of any format so far. A missing key takes its default, and an unknown key is refused by
 * name.
 */
public final class WorkspaceReader {
    private WorkspaceReader() {}

    public static Workspace read(String text) {
        JsonNode root = Json.parse(text);
        checkFormat(root);
        if (root.has("course")) {
            throw new InputException(
                    "It is a course of several lessons. Name one of them, as in --lesson FILE:NAME. The command rankone lessons FILE lists their names.");
        }
        return contents(root, "the file");
    }

    static void checkFormat(JsonNode root) {
        JsonNode format = root.path("format");
        if (format.asDouble() < 1) {
            throw new InputException("It is not a saved experiment: it lacks \"format\": 1.");
        }
        if (format.asDouble() > WorkspaceWriter.FORMAT) {
            throw new InputException("It has format " + format + ", from a newer release. This one reads formats up to "
                    + WorkspaceWriter.FORMAT + ".");
        }
    }

    /** Reads a workspace from an object, which messages call {@code place}. */
    static Workspace contents(JsonNode root, String place) {
        checkKeys(root, place, List.of("format", "lesson", "experiment", "view", "data", "pins"));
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
                root.hasNonNull("lesson") ? LessonJson.read(root.path("lesson")) : null);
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
}
