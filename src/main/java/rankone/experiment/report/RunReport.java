package rankone.experiment.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import rankone.Numbers;
import rankone.analysis.Analysis;
import rankone.analysis.Comparison;
import rankone.analysis.Diagnosis;
import rankone.analysis.Output;
import rankone.analysis.TripletState;
import rankone.analysis.Triplets;
import rankone.experiment.Codec;
import rankone.experiment.Remedy;
import rankone.experiment.Result;
import rankone.experiment.remedy.SearchOutcome;
import rankone.experiment.store.Json;
import rankone.experiment.store.WorkspaceWriter;
import rankone.greedy.Run;
import rankone.greedy.Term;

/**
 * The report of a finished run, as JSON or as a table of text.
 *
 * @param diagnoses empty unless they were asked for
 * */
public record RunReport(Result result, List<Diagnosis> diagnoses) {
    public ObjectNode json(SearchOutcome search) {
        Run run = result.run();
        Analysis analysis = result.analysis();
        boolean triplets = result.triplets() != null;
        ObjectNode root = WorkspaceWriter.header(result.experiment());
        root.put("stop", Codec.word(Objects.requireNonNull(run.stop())))
                .put("verdict", result.verdict().text())
                .put("tone", Codec.word(result.verdict().tone()));
        root.set("remedy", search.remedy().map(RunReport::remedy).orElse(NullNode.instance));
        root.set("residual", Json.number(run.residual()));
        root.set("error", Json.number(result.error().orElse(Double.NaN)));
        root.set("valueError", Json.number(result.valueError().orElse(Double.NaN)));
        root.set("meshError", Json.number(result.meshError().orElse(Double.NaN)));
        root.set("meshValueError", Json.number(result.meshValueError().orElse(Double.NaN)));
        root.set(
                "rangeError",
                Json.number(result.prepared().built().rangeError(result).orElse(Double.NaN)));
        root.set("missed", triplets ? Json.integers(result.missed()) : NullNode.instance);
        root.set("late", triplets ? Json.integers(result.late()) : NullNode.instance);
        root.set("triplets", triplets());
        root.set("referenceEnergy", Json.number(analysis == null ? Double.NaN : analysis.referenceEnergy()));
        List<Output> outputs = result.outputs(run.length());
        root.set("outputs", numbers(outputs, Output::value));
        root.set("exactOutputs", numbers(result.isCompared() ? outputs : List.of(), Output::exact));
        root.put("seconds", run.seconds());
        ArrayNode notes = root.putArray("notes");
        result.prepared().notes().forEach(note -> notes.add(note.text()));
        search.leftOut().ifPresent(notes::add);
        return root.set("terms", terms());
    }

    private ArrayNode terms() {
        ArrayNode terms = JsonNodeFactory.instance.arrayNode();
        result.run().terms().forEach(term -> terms.add(term(term)));
        return terms;
    }

    private static JsonNode remedy(Remedy remedy) {
        ObjectNode node = Json.object().put("what", remedy.what());
        remedy.change().texts().forEach(node.putObject("settings")::put);
        return node;
    }

    private static JsonNode numbers(List<Output> outputs, ToDoubleFunction<Output> number) {
        ObjectNode node = Json.object();
        outputs.forEach(output -> node.set(output.name(), Json.number(number.applyAsDouble(output))));
        return outputs.isEmpty() ? NullNode.instance : node;
    }

    private JsonNode triplets() {
        Analysis analysis = result.analysis();
        Triplets triplets = result.triplets();
        if (analysis == null || triplets == null) {
            return NullNode.instance;
        }
        ArrayNode all = JsonNodeFactory.instance.arrayNode();
        List<TripletState> states = analysis.states(result.run().length());
        for (int k = 0; k < states.size(); k++) {
            int term = analysis.takenBy(k, result.run().length());
            all.addObject()
                    .put("k", k + 1)
                    .put("sigma", triplets.sigma(k))
                    .put("state", Codec.word(states.get(k)))
                    .put("term", term == 0 ? null : Integer.valueOf(term))
                    .putNull("rescuedBy");
        }
        result.blindness()
                .forEach(blind -> blind.rescue()
                        .ifPresent(
                                why -> ((ObjectNode) all.get(blind.triplet() - 1)).put("rescuedBy", Codec.word(why))));
        return all;
    }

    private ObjectNode term(Term term) {
        Analysis analysis = result.analysis();
        Comparison comparison = analysis == null ? null : analysis.at(term.n());
        ObjectNode node = Json.object().put("n", term.n());
        node.set("norm", Json.number(term.norm()));
        node.set("energy", Json.number(term.energy()));
        node.set("residual", Json.number(term.residual()));
        node.set("error", Json.number(comparison == null ? Double.NaN : comparison.error()));
        node.put("sweeps", term.sweeps()).put("settled", term.settled());
        node.set(
                "triplet",
                comparison == null || comparison.triplet() == 0
                        ? NullNode.instance
                        : IntNode.valueOf(comparison.triplet()));
        if (!diagnoses.isEmpty()) {
            Diagnosis diagnosis = diagnoses.get(term.n() - 1);
            node.set("secondOrder", Json.number(diagnosis.rho()));
            node.set("contraction", Json.number(term.contraction()));
            node.set("bestGain", Json.number(diagnosis.bestGain()));
            node.set("optimality", Json.number(diagnosis.optimality()));
            node.put("gapClosed", diagnosis.certificate().isClosed());
        }
        return node;
    }

    /** The terms and the verdict, which can be printed before a remedy is looked for. */
    public String text() {
        long open = diagnoses.stream()
                .filter(diagnosis -> !diagnosis.certificate().isClosed())
                .count();
        return TextTable.of(terms())
                + result.verdict().text() + "\n"
                + (open == 0
                        ? ""
                        : "For " + Numbers.count(open, "term")
                                + " the gap did not close, so bestGain is only the bound reached.\n");
    }

    /** The line about the remedy, which follows {@link #text}. It may be empty. */
    public String remedyLine(SearchOutcome search) {
        return search.remedy()
                .map(remedy -> "Use " + remedy.what() + ": "
                        + ShellCommand.flags(remedy.change(), ShellCommand.Shell.ofThisSystem()) + "\n")
                .orElseGet(() -> result.verdict().tone().wentWrong() ? "No remedy is known.\n" : "");
    }
}
