package rankone.app.view.controls;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.TransferMode;
import rankone.io.FileNames;

/** Lets a node take a dropped file. */
public final class FileDrop {
    private FileDrop() {}

    public static void accept(Node node, Consumer<Path> dropped) {
        node.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        node.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .ifPresent(file -> dropped.accept(FileNames.path(file.getPath())));
            event.setDropCompleted(true);
            event.consume();
        });
    }
}
