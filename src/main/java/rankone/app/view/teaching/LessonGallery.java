package rankone.app.view.teaching;

import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundImage;
import javafx.scene.layout.BackgroundPosition;
import javafx.scene.layout.BackgroundRepeat;
import javafx.scene.layout.BackgroundSize;
import javafx.scene.layout.Region;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import rankone.app.model.LessonCatalogue;
import rankone.app.view.controls.Controls;
import rankone.app.view.dialogs.Dialogs;
import rankone.chart.Thumbnail;
import rankone.experiment.store.Workspace;
import rankone.lesson.Lessons;
import rankone.plot.Figure;

/** The lessons as tiles with pictures, chapter by chapter. */
public final class LessonGallery {
    private LessonGallery() {}

    public static void open(
            Dialogs dialogs,
            List<LessonCatalogue.Entry> entries,
            boolean dark,
            int current,
            Consumer<Workspace> chosen,
            Runnable closed) {
        VBox chapters = Controls.styled(new VBox(), "chapters");
        Map<String, TilePane> tiles = new HashMap<>();
        List<Runnable> cleanUp = new ArrayList<>(List.of(closed));
        for (LessonCatalogue.Entry entry : entries) {
            int number = Lessons.place(entry.lesson()) + 1;
            Button tile = Controls.textButton(
                    (number == 0 ? "" : number + ". ") + entry.lesson().title(),
                    () -> {
                        dialogs.close();
                        chosen.accept(entry.workspace());
                    },
                    "lesson-tile");
            tile.setId("lesson-" + (number == 0 ? "own" : entry.lesson().name()));
            tile.setGraphic(Lessons.picture(entry.lesson(), dark)
                    .map(LessonGallery::picture)
                    .orElseGet(() -> thumbnail(entry, cleanUp)));
            tile.setWrapText(true);
            tiles.computeIfAbsent(
                            entry.lesson().chapter().isEmpty()
                                    ? "Your own"
                                    : entry.lesson().chapter(),
                            title -> {
                                TilePane row = Controls.styled(new TilePane(), "gallery");
                                row.setPrefColumns(6);
                                chapters.getChildren().addAll(Controls.heading(title), row);
                                return row;
                            })
                    .getChildren()
                    .add(tile);
        }
        ScrollPane scroll = new ScrollPane(chapters);
        scroll.setFitToWidth(true);
        dialogs.open("Lessons", scroll, () -> cleanUp.forEach(Runnable::run));
        // The scroll pane has no children until it is styled.
        scroll.applyCss();
        chapters.lookup("#lesson-" + Lessons.NAMES.get(Math.max(0, current))).requestFocus();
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

    private static Node thumbnail(LessonCatalogue.Entry entry, List<Runnable> cleanUp) {
        Thumbnail thumbnail = new Thumbnail();
        ChangeListener<Optional<Figure>> show = (property, old, figure) ->
                figure.ifPresent(ready -> thumbnail.show(ready.plots().get(0)));
        entry.figure().addListener(show);
        show.changed(entry.figure(), Optional.empty(), entry.figure().get());
        cleanUp.add(() -> entry.figure().removeListener(show));
        return thumbnail;
    }
}
