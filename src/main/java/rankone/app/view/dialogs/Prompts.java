package rankone.app.view.dialogs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import rankone.InputException;
import rankone.Numbers;
import rankone.app.view.controls.Controls;
import rankone.experiment.MatrixForm;
import rankone.experiment.Wording;
import rankone.experiment.store.Author;
import rankone.experiment.store.SavedFile;
import rankone.formula.MatrixLiteral;
import rankone.linalg.Matrix;

/** The small dialogs. */
public record Prompts(Dialogs dialogs) {
    /** A button of a question, and what it does. */
    public record Answer(String label, Runnable action) {}

    /** Asks before something that is hard to take back. Enter chooses no answer, and Escape cancels. */
    public void ask(String title, String text, Answer... answers) {
        List<Node> buttons = new ArrayList<>(List.of(dialogs.cancel()));
        for (Answer answer : answers) {
            Button button = dialogs.confirm(answer.label, answer.action);
            button.setDefaultButton(false);
            button.setId("answer-" + buttons.size());
            buttons.add(button);
        }
        dialogs.open(
                title,
                Controls.styled(new VBox(Controls.paragraph(text)), "form"),
                () -> {},
                buttons.toArray(Node[]::new));
    }

    /** Asks for the name that hand-ins carry. */
    public void author(String present, Consumer<Author> done) {
        TextField field = new TextField(present);
        field.setId("author");
        field.setAccessibleText("Your name");
        Label fault = Controls.paragraph("", "hint");
        Button confirm = dialogs.confirm("Use this name", () -> done.accept(new Author(field.getText())));
        Controls.watch(
                () -> {
                    try {
                        var unused = new Author(field.getText());
                        fault.setText("");
                    } catch (InputException e) {
                        fault.setText(e.reason());
                    }
                    confirm.setDisable(!fault.getText().isEmpty());
                    fault.setVisible(!field.getText().isEmpty());
                },
                field.textProperty());
        dialogs.open(
                "Your name",
                Controls.styled(
                        new VBox(
                                Controls.paragraph(
                                        "The PNG that you hand in carries this name and your settings. No other export has the name. You are asked once, and the File menu can change it."),
                                field,
                                fault),
                        "form"),
                () -> {},
                dialogs.cancel(),
                confirm);
        field.requestFocus();
    }

    /** Asks which variable of a file is meant. */
    public void variable(String file, List<String> names, Consumer<String> done) {
        choose("Which variable of " + file + "?", "Read", names, index -> done.accept(names.get(index)));
    }

    /** Asks for one of a list, and passes on its index. */
    public void choose(String title, String action, List<String> names, IntConsumer done) {
        ListView<String> list = new ListView<>(FXCollections.observableArrayList(names));
        list.setId("choices");
        list.setAccessibleText(title);
        list.getSelectionModel().selectFirst();
        Button read = dialogs.confirm(
                action, () -> done.accept(list.getSelectionModel().getSelectedIndex()));
        read.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        dialogs.open(title, Controls.styled(new VBox(list), "form"), () -> {}, dialogs.cancel(), read);
        list.requestFocus();
    }

    /** Lets a small matrix be edited cell by cell. A symmetric or an antisymmetric one stays so. */
    public void cells(String name, Matrix matrix, MatrixForm.Structure structure, Consumer<String> done) {
        GridPane grid = Controls.styled(new GridPane(), "cells");
        TextField[][] cells = new TextField[matrix.rows()][matrix.columns()];
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                TextField cell = new TextField(Numbers.exact(matrix.get(i, j)));
                cell.setId("cell-" + (i + 1) + "-" + (j + 1));
                cell.setAccessibleText("Row " + (i + 1) + ", column " + (j + 1));
                cell.setDisable(structure == MatrixForm.Structure.ANTISYMMETRIC && i == j);
                cells[i][j] = cell;
                grid.add(cell, j, i);
            }
        }
        for (int i = 0; i < matrix.rows() && structure != MatrixForm.Structure.ANY; i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                reflect(cells[i][j], cells[j][i], structure == MatrixForm.Structure.SYMMETRIC ? 1 : -1);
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
