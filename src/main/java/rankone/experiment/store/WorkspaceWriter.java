package rankone.experiment.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rankone.experiment.Codec;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.view.ViewSettings;
import rankone.linalg.Matrix;

/** Writes a workspace as JSON, in the oldest format that can hold it. docs/files.md describes the formats. */
public final class WorkspaceWriter {
    /** The newest format. Format 2 added goals and courses, and format 3 the svd problem in more dimensions. */
    static final int FORMAT = 3;

    /** The keys that every saved experiment has. A new setting must not be added here. */
    private static final List<String> ALWAYS_SAVED = List.of(
            "problem",
            "dim",
            "blocks",
            "mu",
            "size",
            "diffusion",
            "rhs",
            "advection",
            "field",
            "potential",
            "strength",
            "operator",
            "right-operator",
            "data-draw",
            "flow",
            "springs",
            "weissenberg",
            "seed",
            "seed-draw",
            "blind",
            "leak",
            "algorithm",
            "step",
            "sweep-tolerance",
            "max-sweeps",
            "stop",
            "tolerance",
            "norm",
            "relative",
            "max-terms",
            "reference");

    private WorkspaceWriter() {}

    public static String write(Workspace workspace) {
        ObjectNode root = Json.object().put("format", format(workspace));
        return Json.write(root.setAll(contents(workspace)), false);
    }

    /** The oldest format that holds a workspace, with its pins and all that its tries lead to. */
    static int format(Workspace workspace) {
        Lesson lesson = workspace.lesson();
        Stream<Experiment> tries = lesson == null
                ? Stream.empty()
                : lesson.attempts().stream()
                        .map(attempt -> workspace.experiment().with(attempt.change()));
        return Stream.of(Stream.of(workspace.experiment()), workspace.pins().stream(), tries)
                .flatMap(experiments -> experiments)
                .mapToInt(experiment -> experiment.family().leastFormat(experiment))
                .reduce(lesson != null && lesson.goal() != null ? 2 : 1, Math::max);
    }

    /** All of a workspace but the number of its format. */
    static ObjectNode contents(Workspace workspace) {
        ObjectNode root = Json.object();
        Lesson lesson = workspace.lesson();
        if (lesson != null) {
            root.set("lesson", LessonJson.write(lesson));
        }
        ObjectNode view = Json.object();
        for (Setting<?> setting : ViewSettings.ALL) {
            if (!workspace.view().get(setting).equals(setting.defaultValue())) {
                view.set(setting.name(), value(setting, workspace.view().text(setting)));
            }
        }
        root.set("experiment", saved(workspace.experiment()));
        root.set("view", view);
        putData(root, workspace.experiment());
        ArrayNode pins = root.putArray("pins");
        for (Experiment pin : workspace.pins()) {
            ObjectNode node = pins.addObject();
            node.set("experiment", saved(pin));
            putData(node, pin);
        }
        return root;
    }

    /** What every JSON report starts with. */
    public static ObjectNode header(Experiment experiment) {
        return Json.object().put("format", 1).set("experiment", settings(experiment));
    }

    /** The settings for a saved file. Earlier releases refuse a key that they do not know, so a later setting is left out unless it is in use. */
    private static ObjectNode saved(Experiment experiment) {
        return settings(experiment)
                .without(Settings.ALL.stream()
                        .filter(setting -> !ALWAYS_SAVED.contains(setting.name()) && !isInUse(setting, experiment))
                        .map(Setting::name)
                        .toList());
    }

    /** A refit's file has its passes even at their default, because programs that read such files may rely on that key. */
    private static boolean isInUse(Setting<?> setting, Experiment experiment) {
        return setting.whyNotApplicable(experiment).isEmpty()
                && (setting.equals(Settings.PASSES)
                        || !experiment.get(setting).equals(experiment.defaultValue(setting)));
    }

    /** Every setting, with null for those that belong to another problem. */
    private static ObjectNode settings(Experiment experiment) {
        ObjectNode node = Json.object();
        for (Setting<?> setting : Settings.ALL) {
            node.set(
                    setting.name(),
                    isNull(setting, experiment) ? NullNode.instance : value(setting, experiment.text(setting)));
        }
        return node;
    }

    /** A setting that a problem has only lately taken over from another stays null at its default, as programs have always read it. */
    private static boolean isNull(Setting<?> setting, Experiment experiment) {
        return setting.whyNotApplicable(experiment).isPresent()
                || (!experiment.family().inherits(setting)
                        && experiment.get(setting).equals(experiment.defaultValue(setting)));
    }

    private static JsonNode value(Setting<?> setting, String text) {
        return switch (setting.codec().kind()) {
            case INTEGER -> IntNode.valueOf(Integer.parseInt(text));
            case REAL -> DoubleNode.valueOf(Double.parseDouble(text));
            case FLAG -> BooleanNode.valueOf(Boolean.parseBoolean(text));
            case TEXT -> TextNode.valueOf(text);
            case INDICES ->
                Json.integers(Codec.indices(Integer.MAX_VALUE).parse().apply(text));
        };
    }

    private static void putData(ObjectNode parent, Experiment experiment) {
        for (Setting<String> setting : Settings.OF_MATRICES) {
            experiment.embedded(setting).ifPresent(file -> {
                ObjectNode node = parent.withObjectProperty("data").putObject(setting.name());
                node.put("name", file.name()).put("picture", file.contents().picture());
                file.contents().notes().forEach(node.putArray("notes")::add);
                Matrix matrix = file.contents().matrix();
                ArrayNode rows = node.putArray("rows");
                // Each row goes in as finished text, which is a tenth of the size of its nodes.
                for (int i = 0; i < matrix.rows(); i++) {
                    rows.addRawValue(new RawValue(Arrays.stream(matrix.row(i))
                            .mapToObj(x -> x == (int) x && Double.compare(x, -0.0) != 0
                                    ? String.valueOf((int) x)
                                    : String.valueOf(x))
                            .collect(Collectors.joining(",", "\n        [", "]"))));
                }
            });
        }
    }
}
