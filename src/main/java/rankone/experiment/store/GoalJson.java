package rankone.experiment.store;

import static rankone.experiment.store.JsonFields.array;
import static rankone.experiment.store.JsonFields.checkKeys;
import static rankone.experiment.store.JsonFields.string;
import static rankone.experiment.store.JsonFields.strings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Limits;
import rankone.experiment.Codec;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.greedy.Stop;

/** Reads and writes the {@code goal} of a lesson. */
final class GoalJson {
    /** The ways in which a run can end by itself. */
    private static final List<Stop> STOPS =
            Arrays.stream(Stop.values()).filter(stop -> stop != Stop.CANCELLED).toList();

    private GoalJson() {}

    static Goal read(JsonNode node) {
        checkKeys(node, "the goal", List.of("text", "free", "require", "hint", "outcome"));
        List<Setting<?>> free = strings(node, "free").stream()
                .distinct()
                .<Setting<?>>map(Settings::named)
                .toList();
        return new Goal(
                string(node, "text"),
                free,
                requirements(node.path("require")),
                string(node, "hint"),
                string(node, "outcome"));
    }

    private static Requirements requirements(JsonNode node) {
        checkKeys(
                node,
                "\"require\"",
                Stream.concat(
                                Stream.of("missed", "late", "stop"),
                                Arrays.stream(Requirements.Measure.values()).map(Codec::word))
                        .toList());
        Requirements all = new Requirements(
                triplets(node, "missed"),
                triplets(node, "late"),
                node.hasNonNull("stop") ? stop(string(node, "stop")) : null,
                Map.of());
        for (Requirements.Measure measure : Requirements.Measure.values()) {
            all = all.with(measure, range(node, Codec.word(measure)));
        }
        return all;
    }

    private static @Nullable List<Integer> triplets(JsonNode parent, String key) {
        if (!parent.hasNonNull(key)) {
            return null;
        }
        if (!array(parent, key)
                .valueStream()
                .allMatch(number -> number.isNumber()
                        && number.asDouble() == number.asInt()
                        && number.asInt() >= 1
                        && number.asInt() <= Limits.SIDE)) {
            throw new InputException(
                    "The numbers of triplets, from 1 to " + Limits.SIDE + ", are expected in \"" + key + "\".");
        }
        return parent.path(key).valueStream().map(JsonNode::asInt).toList();
    }

    private static Stop stop(String word) {
        return STOPS.stream()
                .filter(stop -> Codec.word(stop).equals(word))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The goal's \"stop\" is " + InputException.quote(word) + ", but must be one of "
                                + STOPS.stream().map(Codec::word).collect(Collectors.joining(", ")) + "."));
    }

    private static Requirements.Range range(JsonNode parent, String key) {
        JsonNode node = parent.path(key);
        checkKeys(node, '"' + key + '"', List.of("min", "max"));
        try {
            return new Requirements.Range(
                    end(node, "min", Double.NEGATIVE_INFINITY), end(node, "max", Double.POSITIVE_INFINITY));
        } catch (InputException e) {
            throw new InputException("In the goal's \"" + key + "\": " + e.reason(), e);
        }
    }

    private static double end(JsonNode range, String key, double otherwise) {
        if (range.hasNonNull(key)
                && !(range.path(key).isNumber()
                        && Double.isFinite(range.path(key).asDouble()))) {
            throw new InputException("A number is expected as \"" + key + "\".");
        }
        return range.hasNonNull(key) ? range.path(key).asDouble() : otherwise;
    }

    static ObjectNode write(Goal goal) {
        ObjectNode node = Json.object().put("text", goal.text());
        goal.free().stream().map(Setting::name).forEach(node.putArray("free")::add);
        ObjectNode require = node.putObject("require");
        Optional.ofNullable(goal.require().missed()).ifPresent(list -> require.set("missed", Json.integers(list)));
        Optional.ofNullable(goal.require().late()).ifPresent(list -> require.set("late", Json.integers(list)));
        Optional.ofNullable(goal.require().stop()).ifPresent(stop -> require.put("stop", Codec.word(stop)));
        goal.require().ranges().forEach((measure, range) -> {
            ObjectNode ends = require.putObject(Codec.word(measure));
            putEnd(ends, "min", range.min());
            putEnd(ends, "max", range.max());
        });
        return node.put("hint", goal.hint()).put("outcome", goal.outcome());
    }

    private static void putEnd(ObjectNode range, String key, double value) {
        if (value == (int) value) {
            range.put(key, (int) value);
        } else if (Double.isFinite(value)) {
            range.put(key, value);
        }
    }
}
