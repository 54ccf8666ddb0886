package rankone.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a command gives, in the form in which releases are recorded. It uses the command line alone, so it runs against
 * the jar of any release. Prose is left out: its wording may improve.
 */
final class Recording {
    static final ObjectMapper JSON = new ObjectMapper();
    private static final int TERMS_KEPT = 6;
    private static final Pattern FLAG = Pattern.compile("(?m)^ {2,6}(?:(-[A-Za-z]), )?(--[a-z][a-z0-9-]*)");

    private Recording() {}

    /** Fills in the result of each command in the files named. */
    public static void main(String[] files) throws IOException {
        for (String file : files) {
            List<String> lines = new ArrayList<>();
            for (String line : Files.readAllLines(Path.of(file))) {
                String command = JSON.readTree(line).path("command").asText();
                lines.add(JSON.createObjectNode()
                        .put("command", command)
                        .set("result", of(command))
                        .toString());
            }
            Files.write(Path.of(file), lines);
        }
    }

    static JsonNode of(String command) throws IOException {
        if (command.endsWith("--help")) {
            ObjectNode flags = JSON.createObjectNode();
            FLAG.matcher(call(command)).results().forEach(flag -> flags.put(flag.group(2), flag.group(1)));
            return flags;
        }
        if (command.startsWith("plot")) {
            return table(command);
        }
        JsonNode report = JSON.readTree(call(command + " --json"));
        if (report instanceof ObjectNode object) {
            return shorten(object, command.matches("run( --lesson \\S+( --algorithm pure)?)?"));
        }
        ObjectNode lessons = JSON.createObjectNode();
        report.forEach(
                lesson -> lessons.set(lesson.path("name").asText(), keysOnly((ObjectNode) lesson, "title", "figure")));
        return lessons;
    }

    private static JsonNode table(String command) throws IOException {
        Path file = Files.createTempFile("figure", ".csv");
        try {
            call(command + " --output " + file);
            List<String> lines = Files.readAllLines(file);
            ObjectNode table = JSON.createObjectNode().put("header", lines.get(0));
            if (command.contains("--rhs")) {
                ArrayNode values = table.putArray("values");
                lines.stream().skip(1).forEach(line -> values.add(Double.parseDouble(line.split(",", -1)[2])));
            }
            return table;
        } finally {
            Files.delete(file);
        }
    }

    private static JsonNode shorten(ObjectNode report, boolean withSettings) {
        keysOnly(report, "verdict", "notes", "seconds");
        if (!withSettings) {
            keysOnly(report, "experiment");
        }
        if (report.get("terms") instanceof ArrayNode terms) {
            report.put("length", terms.size());
            report.put(
                    "allSettled",
                    terms.valueStream().allMatch(term -> term.path("settled").asBoolean()));
            while (terms.size() > TERMS_KEPT) {
                terms.remove(TERMS_KEPT);
            }
        }
        return report;
    }

    /** Puts the type of each of these values in its place. */
    private static ObjectNode keysOnly(ObjectNode node, String... keys) {
        Stream.of(keys)
                .filter(node::has)
                .forEach(key -> node.put(key, node.get(key).getNodeType().name()));
        return node;
    }

    /** A value runs to the next flag, so it may hold spaces. */
    private static String call(String command) {
        String[] args = Arrays.stream(command.split(" (?=--[a-z])"))
                .flatMap(part -> Arrays.stream(part.split(" ", 2)))
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        if (Main.execute(args, new PrintWriter(out), new PrintWriter(err)) != 0) {
            throw new AssertionError(command + ": " + err);
        }
        return out.toString();
    }
}
