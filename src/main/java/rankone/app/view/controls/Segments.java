package rankone.app.view.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import rankone.experiment.Codec;

/** A row of joined buttons, of which one is selected. */
public class Segments<T extends Enum<T>> extends HBox {
    private final List<T> values;

    public Segments(List<T> values, Function<T, String> label, Consumer<T> chosen) {
        this.values = values;
        getStyleClass().add("segments");
        for (T value : values) {
            ToggleButton button = new ToggleButton(label.apply(value));
            button.setId("segment-" + Codec.word(value));

            button.setOnAction(event -> {
                select(value);
                chosen.accept(value);
            });
            getChildren().add(button);
        }
    }

    public final void select(@Nullable T value) {
        for (int k = 0; k < values.size(); k++) {
            ((ToggleButton) getChildren().get(k)).setSelected(values.get(k) == value);
        }
    }
}
