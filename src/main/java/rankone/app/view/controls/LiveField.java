package rankone.app.view.controls;

import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.scene.control.TextField;
import javafx.util.Duration;

/** A text field that reports as the user types, after a short pause, and at once on Enter. */
public final class LiveField extends TextField {
    private final PauseTransition pause = new PauseTransition(Duration.millis(300));
    private final Consumer<String> typed;
    private boolean showing;
    private boolean edited;
    private boolean reporting;
    private String value = "";

    public LiveField(Consumer<String> typed, Runnable done) {
        this.typed = typed;
        // Given its skin during the first pass of styles, a field can miss its colour, and stay black in the dark
        // theme.
        setSkin(createDefaultSkin());
        pause.setOnFinished(event -> report());
        textProperty().addListener((property, old, text) -> {
            if (!showing) {
                edited = true;
                pause.playFromStart();
            }
        });
        setOnAction(event -> {
            report();
            done.run();
        });
        focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                report();
                done.run();
            }
        });
    }

    private void report() {
        pause.stop();
        if (edited) {
            edited = false;
            reporting = true;
            typed.accept(getText());
            reporting = false;
        }
    }

    /** Shows the model's value, unless it only echoes what the user is typing, or that is at fault. */
    public void show(String text, boolean fault) {
        boolean changed = !text.equals(value);
        value = text;
        if (!reporting && !edited && !text.equals(getText()) && (changed || !(fault || isFocused()))) {
            showing = true;
            setText(text);
            showing = false;
        }
    }
}
