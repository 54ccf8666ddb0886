package rankone.experiment.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import rankone.InputException;
import rankone.io.picture.Carried;
import rankone.io.picture.SavedInPicture;

/**
 * The choices that an exported figure was drawn with, such as its title and its size. The picture carries them beside
 * its experiment.
 *
 * @param texts the values as they would be typed, by the names of the flags of {@code plot}
 */
public record FigureChoices(Map<String, String> texts) {
    public static final FigureChoices NONE = new FigureChoices(Map.of());

    /**
     * Reads the choices of a file. A file that is no figure, or one from an earlier release, has none. Damaged ones
     * must not keep the experiment from opening, so {@code faults} hears of them.
     */
    public static FigureChoices of(Path file, Consumer<String> faults) {
        try {
            return SavedInPicture.text(file, Carried.CHOICES)
                    .map(FigureChoices::parse)
                    .orElse(NONE);
        } catch (InputException e) {
            faults.accept("The titles and the size that " + file + " carries are damaged, and were left out.");
            return NONE;
        }
    }

    private static FigureChoices parse(String json) {
        JsonNode object = Json.parse(json);
        if (!object.isObject()
                || object.properties().stream()
                        .anyMatch(field -> !field.getValue().isTextual())) {
            throw new InputException("They are not an object of texts.");
        }
        return new FigureChoices(object.properties().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, field -> field.getValue().asText())));
    }

    public String json() {
        ObjectNode object = Json.object();
        new TreeMap<>(texts).forEach(object::put);
        return Json.write(object, false);
    }
}
