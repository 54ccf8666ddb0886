package rankone.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rankone.app.view.controls.Command;

/** The codes and texts are those that JavaFX 21 and 25 gave under X11, and JavaFX 21 for Windows under Wine. */
class KeyboardLayoutsTest {
    private static KeyEvent pressed(KeyCode code, String text, String modifiers) {
        return new KeyEvent(
                KeyEvent.KEY_PRESSED,
                "",
                text,
                code,
                modifiers.contains("Shift"),
                modifiers.contains("Ctrl"),
                modifiers.contains("Alt"),
                false);
    }

    @ParameterizedTest(name = "{0}: {3} and the key {2} is {4}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        French, Linux   | AMPERSAND  | & | Ctrl       | DIGIT1
        French, Linux   | UNDEFINED  | é | Alt        | DIGIT2
        French, Linux   | QUOTE      | ' | Alt        | DIGIT4
        French, Linux   | UNDEFINED  | 2 | Ctrl Shift | DIGIT2
        French, Linux   | UNDEFINED  | à | none       | DIGIT0
        French, Linux   | MINUS      | - | Ctrl       | MINUS
        French, Linux   | MINUS      | - | Alt        | DIGIT6
        French, Linux   | MINUS      | 6 | Ctrl Shift | DIGIT6
        French, Linux   | EQUALS     | + | Ctrl Shift | PLUS
        French, Linux   | SEMICOLON  | . | Ctrl Shift | PERIOD
        French, Windows | DIGIT1     | & | Ctrl       | DIGIT1
        French, Windows | DIGIT6     | - | Ctrl       | MINUS
        French, Windows | DIGIT6     | - | Ctrl Shift | DIGIT6
        German          | PLUS       | + | Ctrl       | PLUS
        German          | DIGIT0     | = | Shift      | PLUS
        Number pad      | NUMPAD3    | 3 | Ctrl       | DIGIT3
        """)
    void aKeyIsReadByWhatIsPrintedOnIt(String layout, KeyCode code, String text, String modifiers, KeyCode meant) {
        KeyEvent read = KeyboardLayouts.normalised(pressed(code, text, modifiers));
        assertThat(read.getCode()).as(layout).isEqualTo(meant);
        assertThat(List.of(read.isShiftDown(), read.isControlDown(), read.isAltDown()))
                .containsExactly(false, modifiers.contains("Ctrl"), modifiers.contains("Alt"));
    }

    @Test
    void aLetterKeepsItsShift() {
        KeyEvent redo = pressed(KeyCode.Z, "Z", "Ctrl Shift");
        assertThat(KeyboardLayouts.normalised(redo)).isSameAs(redo);
    }

    @ParameterizedTest
    @EnumSource(Command.class)
    void noListedShortcutNeedsASignThatFrenchOrGermanKeyboardsLack(Command command) {
        assertThat(command.shortcut().stream().map(keys -> ((KeyCodeCombination) keys).getCode()))
                .allMatch(key -> key.isLetterKey()
                        || key.isDigitKey()
                        || key.isFunctionKey()
                        || key.isNavigationKey()
                        || List.of(KeyCode.ENTER, KeyCode.PLUS, KeyCode.MINUS).contains(key));
    }
}
