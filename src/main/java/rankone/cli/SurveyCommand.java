package rankone.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import rankone.Parallel;
import rankone.experiment.Codec;
import rankone.experiment.PreparedRun;
import rankone.experiment.Setting;
import rankone.experiment.batch.Survey;
import rankone.experiment.report.TextTable;
import rankone.experiment.store.Json;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceWriter;
import rankone.experiment.view.ViewSettings;

/** The command that compares whole runs over many draws of the seed. */
@Command(
        name = "survey",
        description = "Make whole runs for the seed draws K, K+1, ..., and compare the kinds of seed.",
        modelTransformer = ExperimentCommand.SettingFlags.class,
        footer = {
            "  rankone survey --seeds 1000",
            "  rankone survey --lesson local-minimum --seed normal --seeds 500 --json"
        })
final class SurveyCommand extends FileCommand {
    @Option(names = "--json", description = "Print every run, and the comparison, as JSON.")
    boolean json;

    @Option(names = "--alone", description = "Do not run the other kinds of seed for comparison.")
    boolean alone;

    @Override
    List<Setting<?>> viewSettings() {
        return List.of(ViewSettings.SEEDS);
    }

    @Override
    void execute() {
        Workspace workspace = workspace();
        PreparedRun prepared = prepared(workspace);
        Survey survey;
        try (ProgressLine line = new ProgressLine(err())) {
            survey = Survey.run(
                    prepared.experiment(), workspace.view().get(ViewSettings.SEEDS), !alone, Parallel.cores(), line);
        }
        ObjectNode root = WorkspaceWriter.header(prepared.experiment());
        ArrayNode kinds = root.putArray("kinds");
        survey.kinds().forEach(kind -> kinds.add(summary(kind)));
        if (!json) {
            out().print(TextTable.of(kinds));
            Map<String, String> worst = survey.worst().texts();
            out().println("The worst run has seed " + worst.get("seed") + " and seed-draw " + worst.get("seed-draw")
                    + ".");
            return;
        }
        boolean triplets = prepared.withoutReference().isEmpty()
                && prepared.built().exact().hasTriplets();
        Survey.Kind own = survey.kinds().get(0);
        ArrayNode runs = root.putArray("runs");
        for (int i = 0; i < survey.draws(); i++) {
            Survey.Row row = own.rows().get(own.random() ? i : 0);
            ObjectNode node = runs.addObject()
                    .put("seedDraw", own.rows().get(0).seedDraw() + i)
                    .put("stop", Codec.word(row.stop()))
                    .put("terms", row.terms())
                    .put("sweeps", row.sweeps());
            node.set("missed", triplets ? Json.integers(row.missed()) : NullNode.instance);
            node.set("late", triplets ? Json.integers(row.late()) : NullNode.instance);
            node.set("firstGain", Json.number(row.firstGain()));
        }
        out().print(Json.write(root, true));
    }

    private static ObjectNode summary(Survey.Kind kind) {
        IntSummaryStatistics terms =
                kind.rows().stream().mapToInt(Survey.Row::terms).summaryStatistics();
        return Json.object()
                .put("seed", kind.seed())
                .put("runs", kind.rows().size())
                .put(
                        "converged",
                        kind.rows().stream().filter(Survey.Row::converged).count())
                .put("minTerms", terms.getMin())
                .put("medianTerms", kind.median(Survey.Row::terms))
                .put("maxTerms", terms.getMax())
                .put("medianSweeps", kind.median(Survey.Row::sweeps));
    }
}
