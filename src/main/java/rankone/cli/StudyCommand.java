package rankone.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import rankone.Numbers;
import rankone.Parallel;
import rankone.experiment.Codec;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.batch.Study;
import rankone.experiment.report.TextTable;
import rankone.experiment.store.Json;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceWriter;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;

/** The command that counts the terms that are needed as one setting varies. */
@Command(
        name = "study",
        description = "Count the terms needed as one numeric setting varies.",
        modelTransformer = ExperimentCommand.SettingFlags.class,
        footer = {
            "  rankone study --vary size=10,20,30 --repeats 20",
            "  rankone study -A uniform --vary strength=0.5,1,2,5 --json"
        })
final class StudyCommand extends FileCommand {
    @Option(names = "--json", description = "Print the rows as JSON.")
    boolean json;

    @Override
    List<Setting<?>> viewSettings() {
        return List.of(ViewSettings.VARY, ViewSettings.REPEATS);
    }

    @Override
    void execute() {
        Workspace workspace = workspace();
        Experiment experiment = prepared(workspace).experiment();
        View view = workspace.view();
        Study study;
        try (ProgressLine line = new ProgressLine(err())) {
            study = Study.run(
                    experiment, view.get(ViewSettings.VARY), view.get(ViewSettings.REPEATS), Parallel.cores(), line);
        }
        Setting<?> setting = study.variation().setting();
        ObjectNode root = WorkspaceWriter.header(experiment);
        ArrayNode rows =
                root.put("vary", setting.name()).put("repeats", study.repeats()).putArray("rows");
        for (Study.Row row : study.rows()) {
            ObjectNode node = rows.addObject();
            node.set(
                    "value",
                    setting.codec().kind() == Codec.Kind.INTEGER
                            ? IntNode.valueOf((int) row.value())
                            : Json.number(row.value()));
            node.put("min", row.min())
                    .put("median", row.median())
                    .put("max", row.max())
                    .put("converged", row.converged());
        }
        out().print(
                        json
                                ? Json.write(root, true)
                                : "Terms needed against " + setting.name() + ", in "
                                        + Numbers.count(study.repeats(), "run") + " each:\n" + TextTable.of(rows));
    }
}
