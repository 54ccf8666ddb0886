package rankone.chart;

import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * Reads a key by what is printed on it, on any layout. JavaFX's key codes follow a US keyboard, and differ between
 * systems on other ones: the French key "& 1" is {@code AMPERSAND} on Linux and {@code DIGIT1} on Windows.
 */
public final class KeyboardLayouts {
    /** What the keys 0 to 9 of a French keyboard type without Shift. */
    private static final List<String> FRENCH_DIGIT_KEYS = List.of("à", "&", "é", "\"", "'", "(", "-", "è", "_", "ç");

    private KeyboardLayouts() {}

    /**
     * Gives a key for a digit, a plus, a minus or a full stop its plain code. Shift is left out for these, because some
     * layouts need it to type them. Any other event is returned as it is.
     */
    public static KeyEvent normalised(KeyEvent event) {
        KeyCode code = printedKey(event);
        return code == null
                ? event
                : new KeyEvent(
                        event.getSource(),
                        event.getTarget(),
                        event.getEventType(),
                        event.getCharacter(),
                        event.getText(),
                        code,
                        false,
                        event.isControlDown(),
                        event.isAltDown(),
                        event.isMetaDown());
    }

    private static @Nullable KeyCode printedKey(KeyEvent event) {
        String text = event.getText();
        // The French minus is on the key of the 6. No shortcut has Alt and a minus, so with Alt that key is the 6.
        if (text.equals("-") && !event.isShiftDown() && !event.isAltDown()) {
            return KeyCode.MINUS;
        }
        if (text.equals("+") || text.equals("=")) {
            return KeyCode.PLUS;
        }
        if (text.equals(".")) {
            return KeyCode.PERIOD;
        }
        if (text.matches("[0-9]")) {
            return KeyCode.getKeyCode(text);
        }
        if (event.getCode().isDigitKey()) {
            return KeyCode.valueOf(event.getCode().name().replace("NUMPAD", "DIGIT"));
        }
        int digit = event.isShiftDown() ? -1 : FRENCH_DIGIT_KEYS.indexOf(text);
        return digit < 0 ? null : KeyCode.getKeyCode(String.valueOf(digit));
    }
}
