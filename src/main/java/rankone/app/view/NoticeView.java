package rankone.app.view;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import rankone.app.state.Notice;
import rankone.app.view.controls.Controls;

/** Shows a message over the timeline, where it hides the least. One that reports no problem goes away by itself. */
final class NoticeView extends HBox {
    private static final PseudoClass PROBLEM = PseudoClass.getPseudoClass("problem");

    NoticeView(Controls controls, ReadOnlyObjectProperty<Optional<Notice>> notices) {
        getStyleClass().add("notice");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMinWidth(0);
        StackPane.setAlignment(this, Pos.BOTTOM_RIGHT);
        StackPane.setMargin(this, new Insets(0, 10, 42, 10));
        Label text = Controls.paragraph("");
        text.setId("notice");
        getChildren()
                .addAll(
                        text,
                        Controls.spacer(),
                        Controls.iconButton(Feather.X, "Close the message", controls.actions()::dismiss));
        PauseTransition stay = new PauseTransition();
        stay.setOnFinished(event -> controls.actions().dismiss());
        Controls.watch(
                () -> {
                    Optional<Notice> notice = notices.get();
                    boolean problem = notice.map(Notice::problem).orElse(true);
                    Controls.show(this, notice.isPresent());
                    text.setText(notice.map(Notice::text).orElse(""));
                    pseudoClassStateChanged(PROBLEM, problem);
                    stay.stop();
                    if (!problem) {
                        stay.setDuration(Duration.seconds(notice.orElseThrow().seconds()));
                        stay.play();
                    }
                },
                notices);
    }
}
