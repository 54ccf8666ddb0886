package rankone.app.view.dialogs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.collections.transformation.SortedList;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import rankone.app.view.controls.Controls;
import rankone.homework.Row;

/** The table of marked hand-ins. It is kept while the dialog is closed, so that the lecturer can look at a run and come back. */
public final class MarkingDialog {
    private final Dialogs dialogs;
    private final ComboBox<String> against = new ComboBox<>();
    private final VBox content;
    private final Button save;

    /** What the lecturer can ask for. {@code choice} is the index of what the files are marked against. */
    public interface Listener {
        void markFolder(int choice);

        void markFile(int choice);

        void saveCsv();

        void open(Row row);
    }

    /** {@code status} says how far the marking has come, and {@code busy} whether it is still going. */
    public MarkingDialog(
            Dialogs dialogs,
            ObservableList<Row> rows,
            ObservableValue<String> status,
            ObservableValue<Boolean> busy,
            Listener listener) {
        this.dialogs = dialogs;
        against.setId("mark-against");
        against.setAccessibleText("Mark against");
        against.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(against, Priority.ALWAYS);
        Button folder = button(
                "mark-folder",
                "Choose a folder…",
                () -> listener.markFolder(against.getSelectionModel().getSelectedIndex()));
        Button file = button(
                "mark-file",
                "Choose a zip or a file…",
                () -> listener.markFile(against.getSelectionModel().getSelectedIndex()));
        Label label = new Label("Mark against");
        label.setMinWidth(Region.USE_PREF_SIZE);
        Label progress = Controls.paragraph("");
        progress.setId("marking-status");
        progress.textProperty().bind(status);
        save = button("save-marks", "Save the CSV…", listener::saveCsv);
        Controls.watch(() -> save.setDisable(busy.getValue() || rows.isEmpty()), busy, status);
        TableView<Row> table = table(rows, listener);
        VBox.setVgrow(table, Priority.ALWAYS);
        content = Controls.styled(
                new VBox(Controls.styled(new HBox(label, against, folder, file), "group"), table, progress), "marking");
    }

    private static Button button(String id, String text, Runnable action) {
        Button button = Controls.textButton(text, action);
        button.setId(id);
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }

    private static TableView<Row> table(ObservableList<Row> rows, Listener listener) {
        SortedList<Row> sorted = new SortedList<>(rows);
        TableView<Row> table = Controls.styled(new TableView<>(sorted), "dense", "striped");
        sorted.comparatorProperty().bind(table.comparatorProperty());
        table.setId("marks");
        table.setAccessibleText("The marks");
        table.setMinSize(0, 0);
        table.setPlaceholder(new Label("Choose the folder or the zip archive that holds the hand-ins."));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.getColumns()
                .setAll(List.of(
                        column("Name", 130, Row::author),
                        column("File", 190, Row::file),
                        column("Lesson", 110, Row::lesson),
                        column("Goal", 70, row -> row.met() ? "met" : "not met"),
                        column("Why not", 300, Row::why),
                        column("Same settings as", 150, Row::sameAs)));
        table.setRowFactory(view -> {
            TableRow<Row> line = new TableRow<>();
            line.setOnMouseClicked(event -> Optional.ofNullable(line.getItem()).ifPresent(listener::open));
            return line;
        });
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                Optional.ofNullable(table.getSelectionModel().getSelectedItem()).ifPresent(listener::open);
            }
        });
        return table;
    }

    /** A column whose cells wrap, so that no reason and no path is cut short. */
    private static TableColumn<Row, String> column(String title, double width, Function<Row, @Nullable String> value) {
        TableColumn<Row, String> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setReorderable(false);
        column.setCellValueFactory(
                cell -> new ReadOnlyStringWrapper(Objects.requireNonNullElse(value.apply(cell.getValue()), "")));
        column.setCellFactory(own -> {
            TableCell<Row, String> cell = new TableCell<>();
            Text text = Controls.styled(new Text(), "cell-text");
            text.textProperty().bind(cell.itemProperty());
            text.wrappingWidthProperty().bind(own.widthProperty().subtract(16));
            cell.setGraphic(text);
            return cell;
        });
        return column;
    }

    /** Shows the dialog. The first choice is selected, unless the one from last time is still there. */
    public void open(List<String> choices) {
        String last = against.getValue();
        against.getItems().setAll(choices);
        against.getSelectionModel().select(last == null ? 0 : Math.max(0, choices.indexOf(last)));
        dialogs.open("Mark hand-ins", content, () -> {}, save);
    }
}
