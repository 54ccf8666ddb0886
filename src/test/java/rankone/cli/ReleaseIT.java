package rankone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds this commit to what each release gave. Keys, flags and columns may be added, but none may go, and numbers
 * may move only as far as another order of summation moves them. The recordings must never be changed.
 */
class ReleaseIT {
    /** A fixed point ends within 1e-8 of its limit, and a sweep more or less is carried into the later terms. */
    private static final double RELATIVE = 1e-5;

    /** Below this share of its value in the first term, a quantity is the noise of those limits. */
    private static final double NOISE = 1e-6;

    /** The releases are the commits 94911ac, 14d93e8 and 73ddc44. The recordings of a later one cover what it added. */
    private static final List<String> RECORDINGS = List.of(
            "release-1/lessons",
            "release-1/runs",
            "release-1/formulas",
            "release-1/names",
            "release-2/lessons",
            "release-2/runs",
            "release-2/names",
            "release-3/lessons",
            "release-3/runs",
            "release-3/names");

    /** The runs in which a release called a small triplet found while the sum held over 3/2 of it. */
    private static final List<String> OVERSHOOTING = List.of(
            "run --lesson dumbbell",
            "run --lesson flow",
            "run --problem dumbbell --flow extension --weissenberg 0.5",
            "run --problem dumbbell --weissenberg 2 --max-terms 6",
            "run --problem pde --potential x*y --strength 4");

    static Stream<Arguments> recorded() throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (String name : RECORDINGS) {
            try (InputStream in = ReleaseIT.class.getResourceAsStream(name + ".jsonl")) {
                for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .toList()) {
                    JsonNode entry = Recording.JSON.readTree(line);
                    String command = entry.path("command").asText();
                    // Since release 3 the blocks' lesson opens on the refit. Its earlier run is the pinned one.
                    boolean pinned = name.startsWith("release-2") && command.equals("run --lesson blocks");
                    all.add(Arguments.of(pinned ? command + " --algorithm pure" : command, entry.path("result")));
                }
            }
        }
        return all.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("recorded")
    void itGivesWhatItGave(String command, JsonNode then) throws IOException {
        JsonNode now = Recording.of(command);
        if (OVERSHOOTING.contains(command)) {
            correctOvershoots(then.path("triplets"), now.path("triplets"));
        }
        if (command.equals("lessons") && then.has("weakest-flow")) {
            // This goal named the very strength that met it, so it has been set anew.
            ((ObjectNode) then.get("weakest-flow")).remove("goal");
        }
        if (then.has("header")) {
            compareTable(then, now);
        } else if (then.has("length")) {
            compareRun((ObjectNode) then, now);
        } else {
            compare("", then, now, MissingNode.getInstance());
        }
    }

    /** Such a triplet is now overshot, or is found by a later term. The three largest are held as they were. */
    private static void correctOvershoots(JsonNode then, JsonNode now) {
        for (int k = 3; k < then.size(); k++) {
            JsonNode corrected = now.path(k);
            if (then.path(k).path("state").asText().equals("found")
                    && (corrected.path("state").asText().equals("overshot")
                            || corrected.path("term").asInt()
                                    > then.path(k).path("term").asInt())) {
                ((ObjectNode) then.get(k)).remove(List.of("state", "term"));
            }
        }
    }

    private static void compareTable(JsonNode then, JsonNode now) {
        // A figure that had only a note may since have learnt to draw this problem.
        if (!then.path("header").asText().equals("note")) {
            assertThat(now.path("header").asText() + ",")
                    .startsWith(then.path("header").asText() + ",");
        }
        assertThat(now.path("values")).hasSameSizeAs(then.path("values"));
        for (int k = 0; k < then.path("values").size(); k++) {
            double value = then.path("values").path(k).asDouble();
            assertThat(now.path("values").path(k).asDouble())
                    .isCloseTo(value, within(1e-13 * Math.max(1, Math.abs(value))));
        }
    }

    private static void compareRun(ObjectNode then, JsonNode now) {
        JsonNode terms = then.remove("terms");
        // A fixed point that does not settle amplifies round-off, so the terms after the first such one are not held.
        for (int k = 0;
                k < terms.size() && (k == 0 || terms.path(k - 1).path("settled").asBoolean());
                k++) {
            compare("terms", terms.path(k), now.path("terms").path(k), terms.path(0));
        }
        // Round-off grows from term to term, so the end of a long run is held only roughly, and that of a run whose
        // fixed points wander is held only to its stop.
        int length = then.remove("length").asInt();
        boolean settled = then.remove("allSettled").asBoolean();
        JsonNode ends = Recording.JSON
                .createObjectNode()
                .put("residual", then.remove("residual").asDouble())
                .set("error", then.remove("error"));
        if (settled) {
            assertThat((double) now.path("length").asInt()).isCloseTo(length, within(length < 40 ? 0 : 0.1 * length));
        }
        if (settled && length < 40) {
            compare("", ends, now, terms.path(0));
        }
        compare("", then, now, terms.path(0));
    }

    private static void compare(String key, JsonNode then, JsonNode now, JsonNode first) {
        if (then.isObject()) {
            then.properties()
                    .forEach(entry -> compare(entry.getKey(), entry.getValue(), now.path(entry.getKey()), first));
        } else if (then.isArray()) {
            assertThat(now).as(key).hasSameSizeAs(then);
            IntStream.range(0, then.size()).forEach(k -> compare(key, then.get(k), now.get(k), first));
        } else if (then.isNumber()) {
            assertThat(now.isNumber()).as(key).isTrue();
            assertThat(now.asDouble()).as(key).isCloseTo(then.asDouble(), within(slack(key, then, first)));
        } else {
            assertThat(now).as(key).isEqualTo(then);
        }
    }

    private static double slack(String key, JsonNode value, JsonNode first) {
        double size = Math.abs(value.asDouble());
        if (key.equals("sweeps") || key.equals("medianSweeps")) {
            return 2 + 0.1 * size;
        }
        if (value.isInt()) {
            return 0;
        }
        // In extension the shear stress is zero by symmetry, and what was recorded is round-off.
        if (key.equals("shearStress") && size < 1e-10) {
            return 1e-10;
        }
        return key.equals("contraction")
                ? 0.01
                : RELATIVE * size + NOISE * Math.abs(first.path(key).asDouble()) + (first.has(key) ? 1e-13 : 0);
    }
}
