package rankone.app.view.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.TilePane;
import rankone.app.model.LessonShelf;
import rankone.app.view.controls.Controls;
import rankone.app.view.dialogs.Sheets;
import rankone.chart.Thumbnail;
import rankone.experiment.store.Workspace;
import rankone.lesson.Lessons;
import rankone.plot.Figure;

/** The lessons as tiles with thumbnails. */
public final class LessonGallery {
    private LessonGallery() {}

    public static void open(
            Sheets sheets, List<LessonShelf.Entry> entries, Consumer<Workspace> chosen, Runnable closed) {
        TilePane tiles = Controls.styled(new TilePane(), "gallery");
        tiles.setPrefColumns(6);
        List<Runnable> cleanUp = new ArrayList<>(List.of(closed));
        for (LessonShelf.Entry entry : entries) {
            int number = Lessons.place(entry.lesson()) + 1;
            Thumbnail thumbnail = new Thumbnail();
            ChangeListener<Optional<Figure>> show = (property, old, figure) ->
                    figure.ifPresent(ready -> thumbnail.show(ready.plots().get(0)));
            entry.figure().addListener(show);
            show.changed(entry.figure(), Optional.empty(), entry.figure().get());
            cleanUp.add(() -> entry.figure().removeListener(show));
            Button tile = Controls.textButton(
                    (number == 0 ? "" : number + ". ") + entry.lesson().title(),
                    () -> {
                        sheets.close();
                        chosen.accept(entry.workspace());
                    },
                    "lesson-tile");
            tile.setId("lesson-" + (number == 0 ? "own" : entry.lesson().name()));
            tile.setGraphic(thumbnail);
            tile.setWrapText(true);
            tiles.getChildren().add(tile);
        }
        ScrollPane scroll = new ScrollPane(tiles);
        scroll.setFitToWidth(true);
        sheets.open("Lessons", scroll, () -> cleanUp.forEach(Runnable::run));
        // The scroll pane has no children until it is styled.
        scroll.applyCss();
        tiles.getChildren().get(0).requestFocus();
    }
}
