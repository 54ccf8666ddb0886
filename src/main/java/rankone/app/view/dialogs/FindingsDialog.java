package rankone.app.view.dialogs;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.DefinedText;
import rankone.app.view.controls.ToneIcon;
import rankone.experiment.Verdict;
import rankone.figure.FigureKind;
import rankone.figure.catalogue.Figures;
import rankone.verdict.Finding;
import rankone.verdict.Tone;

/** Lists all the findings of a run, each with a link to the plot that shows it. */
public final class FindingsDialog {
    private FindingsDialog() {}

    public static void open(Dialogs dialogs, Verdict verdict, Consumer<FigureKind> show) {
        VBox list = Controls.styled(new VBox(), "findings");
        // Two findings may have the same cause, which is then explained once.
        Set<String> explained = new HashSet<>();
        for (Finding finding : verdict.findings()) {
            FigureKind figure = Figures.named(finding.figure());
            Button link = Controls.textButton(
                    "Show the plot",
                    () -> {
                        dialogs.close();
                        show.accept(figure);
                    },
                    "flat",
                    "accent");
            link.setId("finding-" + (list.getChildren().size() + 1));
            link.setMinWidth(Region.USE_PREF_SIZE);
            Controls.addTooltip(link, figure.title());
            // Only the ending can be good news. The other findings that do no harm are remarks.
            boolean remark = finding.tone() == Tone.GOOD && finding.kind() != Finding.Kind.ENDING;
            list.getChildren()
                    .add(Controls.styled(
                            new HBox(
                                    new ToneIcon(remark ? Tone.NEUTRAL : finding.tone()),
                                    words(finding, explained.add(finding.detail())),
                                    link),
                            "finding"));
        }
        dialogs.open("What is known of this run", list, () -> {});
    }

    private static VBox words(Finding finding, boolean withDetail) {
        VBox words = new VBox(new DefinedText(finding.sentence()));
        if (withDetail && !finding.detail().isEmpty()) {
            words.getChildren().add(Controls.paragraph(finding.detail(), "hint"));
        }
        words.setMinWidth(0);
        HBox.setHgrow(words, Priority.ALWAYS);
        return words;
    }
}
