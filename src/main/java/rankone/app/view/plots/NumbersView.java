package rankone.app.view.plots;

import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rankone.Numbers;
import rankone.app.task.BackgroundTask;
import rankone.app.task.Scheduler;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.FxScheduler;
import rankone.plot.Figure;
import rankone.plot.FigureTable;
import rankone.plot.Layer;

/** A figure as a table of its numbers, with the columns of its CSV file. */
final class NumbersView extends VBox {
    /** More rows than this would take long to make, and nobody reads them on a screen. */
    private static final int MOST_ROWS = 20_000;

    private static final int DIGITS = 6;

    private final Scheduler scheduler = new FxScheduler();
    private final Label title = Controls.styled(new Label(), "plot-title");
    private final Label note = Controls.paragraph("", "plot-note");
    private final TableView<List<Object>> table = Controls.styled(new TableView<>(), "dense", "striped");
    private @Nullable BackgroundTask<Contents> making;

    /** The header of a table, and its first rows. */
    private record Contents(List<String> header, List<List<Object>> rows) {}

    NumbersView(Runnable back) {
        getStyleClass().add("numbers");
        table.setPlaceholder(new Label("There are no numbers yet."));
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        table.setMinSize(0, 0);
        setVgrow(table, Priority.ALWAYS);
        note.setMinWidth(0);
        Button toPlot = Controls.textButton("Back to the plot", back, "flat", "accent");
        toPlot.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(title, table, Controls.styled(new HBox(note, Controls.spacer(), toPlot), "group"));
    }

    void show(Figure figure) {
        title.setText(figure.plots().get(0).title());
        table.setAccessibleText("The numbers of " + title.getText());
        BackgroundTask.abandon(making);
        making = BackgroundTask.start(
                scheduler, () -> contents(figure), this::fill, refusal -> note.setText(refusal.reason()));
    }

    private static Contents contents(Figure figure) {
        Layer.Table numbers = FigureTable.of(figure);
        return new Contents(
                numbers.header(), numbers.rows().get().limit(MOST_ROWS + 1).toList());
    }

    private void fill(Contents contents) {
        boolean cut = contents.rows.size() > MOST_ROWS;
        note.setText(
                cut
                        ? "These are the first 20,000 rows. The CSV file has all of them."
                        : "The CSV file has all digits.");
        if (!contents.header.equals(
                table.getColumns().stream().map(TableColumn::getText).toList())) {
            table.getItems().clear();
            table.getColumns()
                    .setAll(IntStream.range(0, contents.header.size())
                            .mapToObj(k -> column(contents.header.get(k), k))
                            .toList());
        }
        table.getItems().setAll(cut ? contents.rows.subList(0, MOST_ROWS) : contents.rows);
    }

    private TableColumn<List<Object>, String> column(String name, int index) {
        TableColumn<List<Object>, String> column = new TableColumn<>(name);
        column.setCellValueFactory(
                cell -> new ReadOnlyStringWrapper(text(cell.getValue().get(index))));
        column.setSortable(false);
        column.setReorderable(false);
        boolean isIndex = name.length() == 1 && "nijk".contains(name);
        column.setPrefWidth(title.getFont().getSize() * (isIndex ? 4 : Math.max(8.5, 0.6 * name.length() + 1.5)));
        return column;
    }

    private static String text(Object cell) {
        if (cell instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? Numbers.typeset(number.doubleValue(), DIGITS) : "";
        }
        return cell.toString();
    }
}
