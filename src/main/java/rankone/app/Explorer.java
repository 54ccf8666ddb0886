package rankone.app;

import java.util.Objects;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import rankone.app.controller.Controller;
import rankone.app.model.Autosave;
import rankone.app.model.ExplorerModel;
import rankone.app.model.StateStore;
import rankone.app.state.Notice;
import rankone.app.view.MainView;
import rankone.app.view.controls.FxScheduler;
import rankone.app.view.controls.LinkEvent;
import rankone.app.view.dialogs.FilePicker;

/** The running application: one model, its window and its controller. Make it on the JavaFX thread. */
public final class Explorer {
    private final ExplorerModel model = new ExplorerModel(new FxScheduler());
    private final Controller controller;
    private final Autosave autosave;

    public Explorer(Stage stage, StateStore store, Supplier<StateStore.Restored> restored, FilePicker picker) {
        controller = new Controller(model, store, picker);
        StateStore.Restored start = restored.get();
        model.preferences().set(start.preferences());
        controller.start(start);
        if (store.window() > 1) {
            model.tell(
                    Notice.lasting(
                            "Another window is open. This one keeps its own experiments, and they come back when a window is next opened beside that one."));
        }
        start.notice().ifPresent(text -> model.tell(Notice.problem(text)));
        autosave = new Autosave(model, store);
        if (!start.isGiven()) {
            autosave.markSaved();
        }

        // This comes before the first control is made, which would otherwise load the default style sheet for nothing.
        MainView.styleControls(start.preferences());
        MainView view = new MainView(model, controller);
        controller.attach(view);

        Scene scene = WindowSize.scene();
        WindowSize.apply(stage);

        view.install(scene);
        scene.addEventHandler(
                LinkEvent.CLICKED,
                click -> Browser.open(
                        click.address(), failure -> Platform.runLater(() -> model.tell(Notice.problem(failure)))));
        view.followPresentation(stage);
        stage.setTitle("RankOne Explorer");

        stage.setScene(scene);
        stage.setOnCloseRequest(event -> {
            event.consume();
            if (!model.jobs().afterWriting(stage::hide)) {
                model.tell(
                        Notice.lasting(
                                "The window closes when its file has been written. To stop that, cancel the work, and quit again."));
            }
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            view.dialogs().close();
            autosave.flush();
            model.close();
        });
        stage.show();
        Image icon = new Image(
                Objects.requireNonNull(Explorer.class.getResource("icon.png")).toExternalForm(), true);
        icon.progressProperty().addListener((property, old, progress) -> {
            if (progress.doubleValue() == 1) {
                Platform.runLater(() -> stage.getIcons().add(icon));
            }
        });
    }

    public ExplorerModel model() {
        return model;
    }

    public Controller actions() {
        return controller;
    }

    /** Waits until the last state is on disk, and tells the terminal if it could not be written. */
    void awaitSaved() {
        autosave.await();
        autosave.whyNotSaved().ifPresent(reason -> System.err.println("rankone: " + reason));
    }
}
