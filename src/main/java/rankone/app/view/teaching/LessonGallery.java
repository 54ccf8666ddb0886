package rankone.app.view.teaching;

import java.net.URL;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundImage;
import javafx.scene.layout.BackgroundPosition;
import javafx.scene.layout.BackgroundRepeat;
import javafx.scene.layout.BackgroundSize;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import rankone.app.state.LessonState;
import rankone.app.state.Preferences;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.Courses;
import rankone.app.view.controls.ToneIcon;
import rankone.app.view.dialogs.Dialogs;
import rankone.chart.Thumbnail;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.lesson.Lessons;
import rankone.lesson.Library;
import rankone.lesson.Prose;
import rankone.plot.Figure;
import rankone.verdict.Tone;

/**
 * The dialog that shows the lessons as tiles with pictures, chapter by chapter. It opens where the student left off.
 */
public final class LessonGallery {
    private final Dialogs dialogs;
    private final LessonState lessons;
    private final Preferences preferences;
    private final Function<Workspace, ObservableValue<Optional<Figure>>> figures;
    private final Courses courses;
    private final Consumer<Workspace> chosen;
    private final List<Runnable> cleanUp = new ArrayList<>();

    /** The tiles by the keys of their lessons, in teaching order. */
    private final Map<String, Button> tiles = new LinkedHashMap<>();

    public LessonGallery(
            LessonState lessons,
            Preferences preferences,
            Dialogs dialogs,
            Function<Workspace, ObservableValue<Optional<Figure>>> figures,
            Courses courses,
            Consumer<Workspace> chosen) {
        this.dialogs = dialogs;
        this.figures = figures;
        this.courses = courses;
        this.chosen = chosen;
        this.lessons = lessons;
        this.preferences = preferences;
    }

    public void open(Runnable closed) {
        cleanUp.add(closed);
        boolean editing = lessons.isEditing();
        VBox chapters = Controls.styled(new VBox(), "chapters");
        for (Library.Chapter chapter : lessons.library().chapters()) {
            TilePane row = Controls.styled(new TilePane(), "gallery");
            row.setPrefColumns(6);
            IntStream.range(0, chapter.course().lessons().size())
                    .forEach(index -> row.getChildren().add(tile(chapter, index)));
            chapters.getChildren().addAll(heading(chapter, editing), row);
        }
        ScrollPane scroll = Controls.scrolling(new ScrollPane(chapters));
        // A bar that came only when needed would take the room of the sixth column.
        scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.ALWAYS);
        Node[] buttons = editing
                ? new Node[0]
                : new Node[] {
                    button("Open a course…", "open-course", courses::open),
                    button("Write a course…", "write-course", courses::write)
                };
        dialogs.open(
                editing ? "Choose the lesson to copy" : "Lessons",
                scroll,
                () -> cleanUp.forEach(Runnable::run),
                buttons);
        Button next = whereLeftOff();
        next.getStyleClass().add("left-off");
        // The scroll pane has no children until it is styled, and no size until the window is laid out.
        dialogs.getScene().getRoot().applyCss();
        dialogs.getScene().getRoot().layout();
        next.requestFocus();
        Controls.scrollTo(scroll, next);
    }

    /** The tile of the lesson that was last open, or if that is finished, of the next that is not. */
    private Button whereLeftOff() {
        Preferences.Studied studied = preferences.studied();
        List<String> keys = List.copyOf(tiles.keySet());
        int last = Math.max(0, keys.indexOf(studied.last()));
        return Objects.requireNonNull(tiles.get(keys.stream()
                .skip(last)
                .filter(key -> !studied.finished().contains(key))
                .findFirst()
                .orElse(keys.get(last))));
    }

    private boolean isFinished(Library.Chapter chapter, int index) {
        return preferences.studied().finished().contains(chapter.key(index));
    }

    private Node heading(Library.Chapter chapter, boolean editing) {
        int count = chapter.course().lessons().size();
        long finished = IntStream.range(0, count)
                .filter(index -> isFinished(chapter, index))
                .count();
        HBox row = Controls.styled(
                new HBox(
                        Controls.styled(new Label(Prose.plain(chapter.course().title())), "remark"),
                        Controls.styled(
                                new Label(finished == 0 ? "" : finished + " of " + count + " finished"), "hint")),
                "group",
                "chapter-head");
        if (chapter.isWrittenHere() && !editing) {
            row.getChildren()
                    .add(Controls.styled(
                            button("Edit", "edit-" + chapter.id(), () -> courses.edit(chapter)), "flat", "accent"));
        }
        if (!chapter.isBuiltIn() && !editing) {
            row.getChildren()
                    .add(Controls.styled(
                            button("Remove…", "remove-" + chapter.id(), () -> courses.remove(chapter)),
                            "flat",
                            "accent"));
        }
        return row;
    }

    private Button button(String text, String id, Runnable action) {
        Button button = Controls.textButton(text, () -> {
            dialogs.close();
            action.run();
        });
        button.setId(id);
        return button;
    }

    private Node tile(Library.Chapter chapter, int index) {
        Workspace workspace = chapter.course().lessons().get(index);
        Lesson lesson = workspace.requireLesson();
        Button tile = Controls.styled(
                button(
                        (index + 1) + ". " + Prose.plain(lesson.title()),
                        "lesson-" + (chapter.isBuiltIn() ? lesson.name() : chapter.id() + "-" + (index + 1)),
                        () -> chosen.accept(workspace)),
                "lesson-tile");
        Optional<URL> picture = chapter.isBuiltIn() ? Lessons.picture(lesson, preferences.dark()) : Optional.empty();
        tile.setGraphic(picture.map(LessonGallery::picture).orElseGet(() -> thumbnail(workspace)));
        tile.setWrapText(true);
        tiles.put(chapter.key(index), tile);
        if (!isFinished(chapter, index)) {
            return tile;
        }
        tile.setAccessibleText(tile.getText() + ", finished");
        Node tick = Controls.styled(new Label("", new ToneIcon(Tone.GOOD)), "finished");
        tick.setMouseTransparent(true);
        StackPane.setAlignment(tick, Pos.TOP_RIGHT);
        return new StackPane(tile, tick);
    }

    private static Node picture(URL file) {
        Region picture = Controls.styled(new Region(), "thumbnail");
        picture.setBackground(new Background(new BackgroundImage(
                new Image(file.toExternalForm()),
                BackgroundRepeat.NO_REPEAT,
                BackgroundRepeat.NO_REPEAT,
                BackgroundPosition.CENTER,
                new BackgroundSize(BackgroundSize.AUTO, BackgroundSize.AUTO, false, false, true, false))));
        return picture;
    }

    private Node thumbnail(Workspace lesson) {
        Thumbnail thumbnail = new Thumbnail();
        ObservableValue<Optional<Figure>> figure = figures.apply(lesson);
        ChangeListener<Optional<Figure>> show = (property, old, made) ->
                made.ifPresent(ready -> thumbnail.show(ready.plots().get(0)));
        figure.addListener(show);
        show.changed(figure, Optional.empty(), figure.getValue());
        cleanUp.add(() -> figure.removeListener(show));
        return thumbnail;
    }
}
