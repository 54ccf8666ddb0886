package rankone.app.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.event.EventHandler;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import rankone.Host;
import rankone.app.state.PlotState;
import rankone.app.state.PresentationState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.dialogs.Dialogs;
import rankone.chart.KeyboardLayouts;
import rankone.chart.PlotView;
import rankone.experiment.ProblemKind;
import rankone.experiment.view.Page;

/** Handles the keyboard. Shortcuts are caught before the controls see them, so that they work wherever the focus is. */
record Keys(Controls controls, PlotState plots, PresentationState presentation, Dialogs dialogs, FocusRegions regions)
        implements EventHandler<KeyEvent> {
    @Override
    public void handle(KeyEvent pressed) {
        if (!dialogs.isOpen() && carryOut(KeyboardLayouts.normalised(pressed))) {
            pressed.consume();
        }
    }

    /** Does what a key asks for, and returns whether it was one of the window's keys. */
    private boolean carryOut(KeyEvent event) {
        // In the editor's fields, Undo and the keys that move the caret belong to the text.
        if (event.getTarget() instanceof TextInputControl field
                && field.getStyleClass().contains("prose")
                && (List.of(KeyCode.Z, KeyCode.Y).contains(event.getCode())
                        || event.getCode().isNavigationKey())) {
            return false;
        }
        if (event.getCode() == KeyCode.F6) {
            regions.focusNext(event.isShiftDown() ? -1 : 1);
            return true;
        }
        // These are the keys that a clicker sends.
        if (presentation.on().get()
                && !event.isShortcutDown()
                && List.of(KeyCode.PAGE_UP, KeyCode.PAGE_DOWN).contains(event.getCode())) {
            controls.actions()
                    .perform(event.getCode() == KeyCode.PAGE_UP ? Command.PREVIOUS_SLIDE : Command.NEXT_SLIDE);
            return true;
        }
        for (ProblemKind kind : ProblemKind.values()) {
            if (Command.shortcut(kind).match(event) && !isTyping(event)) {
                controls.actions().choose(kind);
                return true;
            }
        }
        int digit = event.getCode().getCode() - KeyCode.DIGIT1.getCode();
        if (event.isShortcutDown()
                && !event.isAltDown()
                && !event.isShiftDown()
                && digit >= 0
                && digit < Page.Tab.values().length) {
            controls.actions().open(plots.pageOf(List.of(Page.Tab.values()).get(digit)));
            return true;
        }
        Optional<Command> command = Arrays.stream(Command.values())
                .filter(each -> each.shortcut()
                        .filter(shortcut -> shortcut.match(event))
                        .isPresent())
                .findFirst()
                .or(() -> Optional.ofNullable(
                        event.isShortcutDown() && !event.isAltDown() ? alias(event.getCode()) : plain(event)));
        command.ifPresent(controls.actions()::perform);
        return command.isPresent();
    }

    /** On macOS, Alt and a digit types a character, which is [, ] or | on many keyboards. */
    private static boolean isTyping(KeyEvent event) {
        return Host.current() == Host.MAC && event.getTarget() instanceof TextInputControl;
    }

    /** The second key of a command, with the shortcut key. Not every keyboard has these. */
    private static @Nullable Command alias(KeyCode code) {
        return switch (code) {
            case EQUALS, PLUS, ADD -> Command.ZOOM_IN;
            case SUBTRACT -> Command.ZOOM_OUT;
            case Y -> Command.REDO;
            case PERIOD -> Command.CANCEL;
            case OPEN_BRACKET -> Command.PREVIOUS_LESSON;
            case CLOSE_BRACKET -> Command.NEXT_LESSON;
            default -> null;
        };
    }

    private @Nullable Command plain(KeyEvent event) {
        boolean presenting = presentation.on().get();
        boolean steps = plots.page().get() == Page.STEPS;
        Object target = event.getTarget();
        if (target instanceof TableView<?> || (target instanceof PlotView plot && plot.usesArrows())) {
            if (event.getCode() != KeyCode.ESCAPE && !event.getCode().isLetterKey()) {
                return null;
            }
        }
        boolean usesArrows = target instanceof TextInputControl
                || target instanceof Slider
                || target instanceof ComboBoxBase<?>
                || isMenuOpen();
        if (usesArrows && (!presenting || target instanceof TextInputControl || isMenuOpen())) {
            return null;
        }
        return switch (event.getCode()) {
            case LEFT -> steps ? Command.HALF_BACK : Command.PREVIOUS_TERM;
            case RIGHT -> steps ? Command.HALF_FORWARD : Command.NEXT_TERM;
            case ENTER -> presenting && !usesArrows ? Command.ENLARGE : null;
            case UP -> presenting ? Command.PREVIOUS_PLOT : null;
            case DOWN -> presenting ? Command.NEXT_PLOT : null;
            case SPACE -> presenting ? Command.PLAY : null;
            case H -> presenting ? Command.HIDE : null;
            case R -> presenting ? Command.REVEAL : null;
            case S -> presenting ? Command.SETTINGS : null;
            case ESCAPE -> escape();
            default -> null;
        };
    }

    /** What Escape leaves: the presentation, or else an enlarged plot. */
    private @Nullable Command escape() {
        if (presentation.on().get()) {
            return Command.PRESENT;
        }
        return plots.isEnlarged() ? Command.ENLARGE : null;
    }

    private static boolean isMenuOpen() {
        return Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance);
    }
}
