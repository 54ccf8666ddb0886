package rankone.experiment.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rankone.InputException;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.Setting;

/** Reads the fields of a saved file, and refuses by name one that is unknown or of the wrong kind. */
final class JsonFields {
    private JsonFields() {}

    static void checkKeys(JsonNode node, String place, List<String> known) {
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

    static JsonNode array(JsonNode parent, String key) {
        if (parent.hasNonNull(key) && !parent.path(key).isArray()) {
            throw new InputException("A list [ … ] is expected as \"" + key + "\".");
        }
        return parent.path(key);
    }

    static String string(JsonNode parent, String key) {
        if (parent.hasNonNull(key) && !parent.path(key).isTextual()) {
            throw new InputException("A text is expected as \"" + key + "\".");
        }
        return parent.path(key).asText("");
    }

    static List<String> strings(JsonNode parent, String key) {
        return array(parent, key).valueStream().map(JsonNode::asText).toList();
    }

    /**
     * Reads the settings of an object. A wrong value is refused as the file is opened, and not later in the middle of a
     * lesson.
     */
    static Change change(JsonNode parent, String key, List<Setting<?>> settings) {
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
                String list = value.toString();
                texts.put(entry.getKey(), indices ? list.substring(1, list.length() - 1) : list);
            } else if (!value.isNull()) {
                texts.put(entry.getKey(), value.asText());
            }
        }
        return Change.typed(texts, settings);
    }
}
