package rankone.app.view.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;
import rankone.experiment.ProblemKind;
import rankone.experiment.offer.Offer;

/** What a menu item, a button or a shortcut can ask for. */
public enum Command {
    NEW("New: Figure 1 of Le Bris, Lelièvre and Maday", "Shortcut+N", Feather.FILE),
    OPEN("Open…", "Shortcut+O", Feather.FOLDER),
    SAVE("Save as…", "Shortcut+S", Feather.SAVE),
    SAVE_LESSON("Write or edit a lesson…", "", Feather.EDIT_3),
    HAND_IN("Hand in…", "", Feather.SEND),
    AUTHOR("Change the name on hand-ins…", "", Feather.USER),
    MARK("Mark hand-ins…", "", Feather.CHECK_SQUARE),
    EXPORT_FIGURE("Export the figure…", "Shortcut+E", Feather.IMAGE),
    EXPORT_PLOT("Export this plot…", "", Feather.IMAGE),
    EXPORT_SCRIPT("Save a NumPy or MATLAB script…", "", Feather.CODE),
    EXPORT_CSV("Save the numbers as CSV…", "Shortcut+Shift+E", Feather.FILE_TEXT),
    WRITE_SOLUTION("Save the approximation Uₙ…", "", Feather.GRID),
    WRITE_FACTORS("Save the factors of Uₙ…", "", Feather.COLUMNS),
    QUIT("Quit", "Shortcut+Q", Feather.LOG_OUT),
    UNDO("Undo", "Shortcut+Z", Feather.CORNER_UP_LEFT),
    REDO("Redo", "Shortcut+Shift+Z", Feather.CORNER_UP_RIGHT),
    COPY_PLOT("Copy the plot", "Shortcut+Shift+C", Feather.COPY),
    COPY_COMMAND("Copy as command", "Shortcut+Shift+K", Feather.TERMINAL),
    RUN("Run", "Shortcut+R", Feather.PLAY),
    PAUSE("Pause", "F9", Feather.PAUSE),
    STEP_TERM("Pause after one more term", "F7", Feather.SKIP_FORWARD),
    STEP_SWEEP("Pause after one more sweep", "F8", Feather.CHEVRON_RIGHT),
    FINDINGS("All findings of this run", "F4", Feather.LIST),
    REMEDY("Use the remedy", "Shortcut+U", Feather.TOOL),
    CANCEL("Cancel", "Shortcut+K", Feather.SQUARE),
    NEW_DRAW("Take another random seed", "Shortcut+D", Feather.SHUFFLE),
    PIN("Pin", "Shortcut+P", Feather.MAP_PIN),
    SURVEY("Run survey", "", Feather.BAR_CHART_2),
    WORST("Load the worst run", "", Feather.TRENDING_DOWN),
    STUDY("Run study", "", Feather.TRENDING_UP),
    PREVIOUS_TERM("Previous term", "Page Up", Feather.SKIP_BACK),
    NEXT_TERM("Next term", "Page Down", Feather.SKIP_FORWARD),
    PLAY("Play", "Shortcut+Enter", Feather.PLAY),
    PLAY_TIME("Play the time", "Shortcut+Shift+Enter", Feather.PLAY),
    HALF_BACK("Back half a sweep", "", Feather.CHEVRON_LEFT),
    HALF_FORWARD("On by half a sweep", "", Feather.CHEVRON_RIGHT),
    SWEEP_BACK("Back a sweep", "", Feather.CHEVRONS_LEFT),
    SWEEP_FORWARD("On by a sweep", "", Feather.CHEVRONS_RIGHT),
    MISS("Show a run that misses a triplet", "", Feather.EYE_OFF),
    PREVIOUS_PLOT("Previous plot", "Shortcut+Page Up", Feather.CHEVRON_UP),
    NEXT_PLOT("Next plot", "Shortcut+Page Down", Feather.CHEVRON_DOWN),
    ENLARGE("Enlarge the plot", "Shortcut+Shift+F", Feather.MAXIMIZE_2),
    TABLE("Show the plot as a table, or back", "Shortcut+Shift+T", Feather.LIST),
    PRESENT("Present", "F5", Feather.MONITOR),
    HIDE("Hide each outcome", "", Feather.EYE_OFF),
    REVEAL("Reveal", "", Feather.EYE),
    THEME("Switch the theme", "Shortcut+T", Feather.MOON),
    ZOOM_IN("Larger text", "Shortcut+Plus", Feather.ZOOM_IN),
    ZOOM_OUT("Smaller text", "Shortcut+Minus", Feather.ZOOM_OUT),
    ZOOM_RESET("Ordinary text size", "Shortcut+0", Feather.SEARCH),
    SETTINGS("Settings", "Shortcut+B", Feather.SLIDERS),
    RESET("Reset this problem to its opening example", "", Feather.ROTATE_CCW),
    PRIMER("Start the primer", "", Feather.BOOK_OPEN),
    GLOSSARY("Glossary", "F2", Feather.BOOK),
    LESSONS("Lessons", "Shortcut+L", Feather.BOOK_OPEN),
    PREVIOUS_SLIDE("Go back", "", Feather.CHEVRON_LEFT),
    NEXT_SLIDE("Go on", "", Feather.CHEVRON_RIGHT),
    PREVIOUS_LESSON("Previous lesson", "Shortcut+Shift+Page Up", Feather.ARROW_LEFT),
    NEXT_LESSON("Next lesson", "Shortcut+Shift+Page Down", Feather.ARROW_RIGHT),
    RESTART_LESSON("Restart the lesson", "", Feather.ROTATE_CCW),
    CLOSE_LESSON("Close the lesson", "", Feather.X),
    BUG_REPORT("Copy details for a bug report", "", Feather.CLIPBOARD),
    ABOUT("About, and licences", "", Feather.INFO),
    HELP("Help and shortcuts", "F1", Feather.HELP_CIRCLE);

    private final String label;
    private final String keys;

    @SuppressWarnings("ImmutableEnumChecker") // Another library's enum, with no state.
    private final Feather icon;

    Command(String label, String keys, Feather icon) {
        this.label = label;
        this.keys = keys;
        this.icon = icon;
    }

    public String label() {
        return label;
    }

    public Feather icon() {
        return icon;
    }

    public Optional<KeyCombination> shortcut() {
        // By key code, since KeyCombination.valueOf changes the case of names in the default locale.
        if (keys.isEmpty()) {
            return Optional.empty();
        }
        List<KeyCombination.Modifier> modifiers = new ArrayList<>();
        if (keys.contains("Shortcut+")) {
            modifiers.add(KeyCombination.SHORTCUT_DOWN);
        }
        if (keys.contains("Shift+")) {
            modifiers.add(KeyCombination.SHIFT_DOWN);
        }
        KeyCode code = KeyCode.getKeyCode(keys.substring(keys.lastIndexOf('+') + 1));
        return Optional.of(new KeyCodeCombination(code, modifiers.toArray(KeyCombination.Modifier[]::new)));
    }

    /** The keys that choose a problem: Alt and its number. */
    public static KeyCombination shortcut(ProblemKind kind) {
        return new KeyCodeCombination(
                KeyCode.getKeyCode(String.valueOf(Offer.inOrder().indexOf(kind) + 1)), KeyCombination.ALT_DOWN);
    }
}
