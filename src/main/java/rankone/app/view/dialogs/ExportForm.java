package rankone.app.view.dialogs;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import rankone.InputException;
import rankone.Numbers;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.Segments;
import rankone.experiment.Codec;
import rankone.experiment.Setting;
import rankone.export.ExportRequest;
import rankone.export.ExportSettings;
import rankone.export.PageSize;
import rankone.plot.Axis;
import rankone.plot.Plot;
import rankone.plot.Style;
import rankone.render.ExportOptions;
import rankone.render.Theme;
import rankone.render.file.FileType;

/** The fields of the export dialog. An empty one shows in grey what the figure has by itself. */
final class ExportForm extends GridPane {
    private static final Pattern SIZE = Pattern.compile("(.*)x(.*)(cm|in|px)");

    private final ObjectProperty<ExportRequest> request;
    private final Runnable changed;

    ExportForm(ExportRequest last, Plot shown, Runnable changed) {
        this.changed = changed;
        request = new SimpleObjectProperty<>(
                SIZE.matcher(last.text(ExportSettings.DIMENSIONS.name())).matches()
                        ? last
                        : last.with(ExportRequest.FIRST.texts()));
        getStyleClass().add("export-form");
        Node scopes = segments(
                ExportRequest.SCOPE,
                ExportRequest.Scope.class,
                List.of("This plot", "The tab", "Every figure", "Frames"));
        Node transparent = check(ExportSettings.TRANSPARENT, "Transparent");
        row("File", segments(ExportRequest.TYPE, FileType.class, List.of("PNG", "PDF", "SVG", "Animated GIF")));
        row("Of", scopes);
        row("For", presets());
        row("Size", side(1, "width"), new Label("×"), side(2, "height"), units());
        row(
                "Text",
                narrow(field(ExportSettings.TYPE_SIZE, "to fit")),
                new Label("pt"),
                Controls.spacer(),
                new Label("Resolution"),
                narrow(field(ExportSettings.DPI, "")),
                new Label("dpi"));
        row("Style", segments(ExportSettings.THEME.name(), Theme.class, List.of("Light", "Dark", "Black and white")));
        row("", transparent, check(ExportSettings.CAPTION, "Settings as a caption"));
        List<Node> words = List.of(
                row("Title", field(ExportSettings.TITLE, shown.title())),
                row("Subtitle", field(ExportSettings.SUBTITLE, shown.forPrint().note())),
                row("x axis", axis(shown.x(), ExportSettings.X_LABEL, ExportSettings.X_RANGE)),
                row("y axis", axis(shown.y(), ExportSettings.Y_LABEL, ExportSettings.Y_RANGE)),
                row(
                        "Legend",
                        field(
                                ExportSettings.LEGEND,
                                shown.legend().stream().map(Style::label).collect(Collectors.joining("; ")))));
        shown.colours().ifPresent(scale -> row("Colours", field(ExportSettings.COLOUR_RANGE, ends(scale.axis()))));
        row("", Controls.styled(new Label("Type none to leave a text out."), "hint"));
        Controls.watch(
                () -> {
                    boolean gif = request().type() == FileType.GIF;
                    scopes.setDisable(gif);
                    transparent.setDisable(gif);
                    words.forEach(node -> node.setDisable(request().scope() == ExportRequest.Scope.ALL));
                },
                request);
    }

    ExportRequest request() {
        return request.get();
    }

    private void set(Map<String, String> texts) {
        request.set(request().with(texts));
        changed.run();
    }

    private Node row(String name, Node... nodes) {
        Label label = new Label(name);
        label.setLabelFor(nodes[0]);
        label.setMinWidth(USE_PREF_SIZE);
        HBox line = Controls.styled(new HBox(nodes), "group");
        setHgrow(line, Priority.ALWAYS);
        addRow(getRowCount(), label, line);
        return line;
    }

    private <E extends Enum<E>> Node segments(String name, Class<E> kind, List<String> labels) {
        List<E> all = List.of(kind.getEnumConstants());
        Segments<E> segments =
                new Segments<>(all, each -> labels.get(all.indexOf(each)), each -> set(Map.of(name, Codec.word(each))));
        Controls.watch(() -> segments.select(request().choice(name, kind)), request);
        return segments;
    }

    private Node presets() {
        List<ExportRequest.Preset> all = List.of(ExportRequest.Preset.values());
        Segments<ExportRequest.Preset> presets = new Segments<>(
                all,
                preset -> List.of("Slide", "Paper column", "Poster").get(all.indexOf(preset)),
                preset -> set(preset.texts()));
        Controls.watch(
                () -> presets.select(all.stream()
                        .filter(preset -> request().with(preset.texts()).equals(request()))
                        .findFirst()
                        .orElse(null)),
                request);
        return presets;
    }

    /** The width, the height or the unit, as typed. */
    private String sizePart(int group) {
        Matcher size = SIZE.matcher(request().text(ExportSettings.DIMENSIONS.name()));
        return size.matches() ? size.group(group) : "";
    }

    private void setSize(String width, String height, String unit) {
        set(Map.of(ExportSettings.DIMENSIONS.name(), width + "x" + height + unit));
    }

    private Node side(int group, String name) {
        return narrow(field(
                name,
                () -> sizePart(group),
                text -> setSize(group == 1 ? text : sizePart(1), group == 2 ? text : sizePart(2), sizePart(3))));
    }

    /** The choice of unit. Changing it keeps the size, and converts the numbers. */
    private Node units() {
        Segments<PageSize.Unit> units = new Segments<>(
                List.of(PageSize.Unit.CM, PageSize.Unit.IN, PageSize.Unit.PX),
                unit -> unit == PageSize.Unit.IN ? "inches" : unit == PageSize.Unit.PX ? "pixels" : "cm",
                unit -> {
                    try {
                        ExportOptions now = request().options();
                        int digits = unit == PageSize.Unit.PX ? 5 : 3;
                        setSize(
                                Numbers.rounded(now.pixelWidth() / unit.pixels(now.dpi()), digits),
                                Numbers.rounded(now.pixelHeight() / unit.pixels(now.dpi()), digits),
                                Codec.word(unit));
                    } catch (InputException e) {
                        setSize(sizePart(1), sizePart(2), Codec.word(unit));
                    }
                });
        Controls.watch(() -> units.select(PageSize.Unit.valueOf(sizePart(3).toUpperCase(Locale.ROOT))), request);
        return units;
    }

    private Node[] axis(Axis axis, Setting<String> label, Setting<String> range) {
        boolean hidden = axis.scale() == Axis.Scale.HIDDEN;
        Node[] fields = {
            field(label, hidden ? "this figure has none" : axis.label()), field(range, hidden ? "" : ends(axis))
        };
        Arrays.stream(fields).forEach(field -> field.setDisable(hidden));
        return fields;
    }

    private static String ends(Axis axis) {
        return Numbers.rounded(Math.min(axis.from(), axis.to()), 3) + ", "
                + Numbers.rounded(Math.max(axis.from(), axis.to()), 3);
    }

    private TextField field(Setting<String> setting, String own) {
        TextField field =
                field(setting.name(), () -> request().text(setting.name()), text -> set(Map.of(setting.name(), text)));
        field.setPromptText(own);
        field.setAccessibleText(setting.help());
        Controls.addTooltip(field, setting.help());
        return field;
    }

    private TextField field(String name, Supplier<String> value, Consumer<String> typed) {
        TextField field = new TextField();
        field.setId("export-" + name);
        field.setAccessibleText(name);
        HBox.setHgrow(field, Priority.ALWAYS);
        Controls.watch(
                () -> {
                    if (!field.getText().equals(value.get())) {
                        field.setText(value.get());
                    }
                },
                request);
        field.textProperty().addListener((property, old, text) -> {
            if (!text.equals(value.get())) {
                typed.accept(text);
            }
        });
        return field;
    }

    private static Node narrow(TextField field) {
        HBox.setHgrow(field, Priority.NEVER);
        return Controls.styled(field, "narrow");
    }

    private Node check(Setting<Boolean> setting, String text) {
        CheckBox box = new CheckBox(text);
        box.setId("export-" + setting.name());
        box.setSelected(request().text(setting.name()).equals("true"));
        box.setOnAction(event -> set(Map.of(setting.name(), String.valueOf(box.isSelected()))));
        return box;
    }
}
