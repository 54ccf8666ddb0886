package rankone.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rankone.InputException;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.render.Theme;

/** The settings of an exported figure. They are flags of {@code plot}, and the fields of the export dialog. */
public final class ExportSettings {
    /** The value of a text that leaves the figure's own. */
    public static final String AUTO = "auto";

    /** The names of the two flags of {@code plot} that give the size when there are no dimensions. */
    public static final String PIXELS = "pixels";

    public static final String SCALE = "scale";

    public static final Setting<String> DIMENSIONS =
            text("dimensions", "The size of the picture, as in 8.5x6.8cm, 6x4in or 1920x1080px.");
    public static final Setting<String> DPI =
            text("dpi", "With dimensions: the pixels an inch. It is 300 for cm and inches, and 144 for pixels.");
    public static final Setting<String> TYPE_SIZE = text("type-size", "The size of the type in points.");
    public static final Setting<Theme> THEME =
            new Setting<>("theme", Codec.choice(Theme.class), Theme.LIGHT, "light, dark, or bw for black and white.");
    public static final Setting<Boolean> CAPTION =
            new Setting<>("caption", Codec.flag(), false, "Write the settings under the figure.");
    public static final Setting<Boolean> TRANSPARENT =
            new Setting<>("transparent", Codec.flag(), false, "Leave out the background.");
    public static final Setting<String> TITLE = text("title", "The title, or none.");
    public static final Setting<String> SUBTITLE = text("subtitle", "The line under the title, or none.");
    public static final Setting<String> X_LABEL = text("x-label", "The label of the horizontal axis, or none.");
    public static final Setting<String> Y_LABEL = text("y-label", "The label of the vertical axis, or none.");
    public static final Setting<String> LEGEND =
            text("legend", "The legend's entries in their order, as in 'ours; theirs', or none.");
    public static final Setting<String> X_RANGE = text("x-range", "The ends of the horizontal axis, as in 0,10.");
    public static final Setting<String> Y_RANGE = text("y-range", "The ends of the vertical axis, as in 1e-8,1.");
    public static final Setting<String> COLOUR_RANGE = text("colour-range", "The ends of the colour bar, as in -1,1.");

    /** The settings that belong to one figure, such as its title, and would be wrong for another. */
    public static final List<Setting<String>> OF_FIGURE =
            List.of(TITLE, SUBTITLE, X_LABEL, Y_LABEL, LEGEND, X_RANGE, Y_RANGE, COLOUR_RANGE);

    public static final List<Setting<?>> ALL = Stream.<Setting<?>>concat(
                    Stream.of(DIMENSIONS, DPI, TYPE_SIZE, THEME, CAPTION, TRANSPARENT), OF_FIGURE.stream())
            .toList();

    private ExportSettings() {}

    private static Setting<String> text(String name, String help) {
        return new Setting<>(
                name,
                new Codec<>(
                        Codec.Kind.TEXT,
                        text -> {
                            if (text.length() > 500) {
                                throw new InputException("It is longer than the limit of 500 characters.");
                            }
                            return text.isBlank() ? Settings.NONE : text;
                        },
                        text -> text,
                        List.of()),
                AUTO,
                help);
    }

    /** The values of these settings among some texts. Other names are passed over. */
    public static Change choices(Map<String, String> texts) {
        Map<String, String> known = new HashMap<>(texts);
        known.keySet().retainAll(ALL.stream().map(Setting::name).toList());
        return Change.typed(known, ALL);
    }

    /** A text that was given, and is not {@link #AUTO}. */
    static Optional<String> given(Change choices, Setting<String> setting) {
        return choices.get(setting).filter(text -> !text.equals(AUTO));
    }
}
