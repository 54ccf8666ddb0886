package rankone.app.view.dialogs;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import rankone.InputException;
import rankone.Numbers;
import rankone.app.view.controls.Controls;
import rankone.experiment.Wording;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.SavedFile;
import rankone.formula.MatrixLiteral;
import rankone.linalg.Matrix;

/** The small dialogs. */
public record Prompts(Dialogs dialogs) {
    /** Asks for the title and the text of a teacher's lesson. */
    public void lesson(Consumer<Lesson> done) {
        TextField title = new TextField();
        title.setId("own-title");

        title.setAccessibleText("Title");
        TextArea text = new TextArea();
        text.setId("own-text");
        text.setPromptText("What should the class see?");
        text.setAccessibleText("Text");
        text.setWrapText(true);
        text.setPrefRowCount(8);
        Button save = dialogs.confirm(
                "Save", () -> done.accept(Lesson.own(title.getText().strip(), text.getText())));
        save.disableProperty().bind(title.textProperty().map(String::isBlank));
        Label hint = Controls.paragraph(
                "The experiment, its pins and the plot in focus are saved with it, and it joins the gallery.", "hint");
        dialogs.open(
                "Save as a lesson",
                Controls.styled(new VBox(new Label("Title (needed)"), title, new Label("Text"), text, hint), "form"),
                () -> {},
                dialogs.cancel(),
                save);
        title.requestFocus();
    }

    /** Asks which variable of a file is meant. */
    public void variable(String file, List<String> names, Consumer<String> done) {
        ListView<String> list = new ListView<>(FXCollections.observableArrayList(names));
        list.setId("variables");
        list.setAccessibleText("Variables");
        list.getSelectionModel().selectFirst();
        Button read = dialogs.confirm(
                "Read", () -> done.accept(list.getSelectionModel().getSelectedItem()));
        read.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        dialogs.open(
                "Which variable of " + file + "?",
                Controls.styled(new VBox(list), "form"),
                () -> {},
                dialogs.cancel(),
                read);
        list.requestFocus();
    }

    /** Lets a small matrix be edited cell by cell. With a {@code mirror} of ±1, its symmetry is kept. */
    public void cells(String name, Matrix matrix, int mirror, Consumer<String> done) {
        GridPane grid = Controls.styled(new GridPane(), "cells");
        TextField[][] cells = new TextField[matrix.rows()][matrix.columns()];
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                TextField cell = new TextField(Numbers.exact(matrix.get(i, j)));
                cell.setId("cell-" + (i + 1) + "-" + (j + 1));
                cell.setAccessibleText("Row " + (i + 1) + ", column " + (j + 1));
                cell.setDisable(mirror < 0 && i == j);
                cells[i][j] = cell;
                grid.add(cell, j, i);
            }
        }
        for (int i = 0; i < matrix.rows() && mirror != 0; i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                reflect(cells[i][j], cells[j][i], mirror);
            }
        }
        Button apply = dialogs.confirm(
                "Apply",
                () -> done.accept(Arrays.stream(cells)
                        .map(row -> Arrays.stream(row)
                                .map(cell -> cell.getText().isBlank()
                                        ? "0"
                                        : cell.getText().strip())
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("; ", "[", "]"))));
        apply.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> !Arrays.stream(cells)
                                .flatMap(Arrays::stream)
                                .map(Prompts::check)
                                .reduce(true, Boolean::logicalAnd),
                        Arrays.stream(cells)
                                .flatMap(Arrays::stream)
                                .map(TextField::textProperty)
                                .toArray(Observable[]::new)));
        dialogs.open("The cells of " + name, grid, () -> {}, dialogs.cancel(), apply);
    }

    private static boolean check(TextField cell) {
        boolean good;
        try {
            good = cell.getText().isBlank()
                    || (!cell.getText().strip().contains(" ")
                            && Double.isFinite(
                                    MatrixLiteral.number(cell.getText().strip())));
        } catch (InputException e) {
            good = false;
        }
        cell.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), !good);
        return good;
    }

    private static void reflect(TextField from, TextField to, int sign) {
        from.textProperty().addListener((property, old, text) -> {
            if (from.isFocused() && !from.equals(to) && !text.isBlank() && check(from)) {
                to.setText(Numbers.exact(sign * MatrixLiteral.number(text.strip())));
            }
        });
    }

    /** Asks whether an experiment may read files outside its folder. Enter does not agree. */
    public void consent(String name, List<SavedFile.Foreign> files, Runnable allowed) {
        ListView<String> list = new ListView<>(FXCollections.observableArrayList(files.stream()
                .map(file -> Wording.name(file.setting())
                        + (file.onNetwork() ? ", on the network:  " : ":  ")
                        + file.path().replaceAll("\\p{C}", "?"))
                .toList()));
        list.setId("foreign-files");
        list.setAccessibleText("Files");
        list.setPrefHeight(110);
        Button allow = dialogs.confirm("Read them", allowed);
        allow.setDefaultButton(false);
        dialogs.open(
                "Read files outside the experiment's folder?",
                Controls.styled(
                        new VBox(
                                Controls.paragraph(
                                        name
                                                + " takes data from these files. Their numbers would go into any experiment or picture that you then save."),
                                list),
                        "form"),
                () -> {},
                dialogs.cancel(),
                allow);
    }
}
