package rankone.chart;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Parent;
import javafx.scene.text.Font;
import rankone.Lazy;
import rankone.experiment.Codec;
import rankone.plot.ColourRole;
import rankone.render.Theme;
import rankone.render.Typeface;

/** Gives a scene a theme: the font, the style sheet of the plots, and each {@link ColourRole} as a colour -plot-…. */
public final class Styles {
    private static final Lazy<List<String>> SHEETS = new Lazy<>(() -> {
        Stream.of(false, true).forEach(Styles::loadFont);
        String colours = colours(Theme.LIGHT) + colours(Theme.DARK);
        return List.of(
                "data:text/css;base64," + Base64.getEncoder().encodeToString(colours.getBytes(StandardCharsets.UTF_8)),
                Objects.requireNonNull(Styles.class.getResource("plots.css")).toExternalForm());
    });

    private Styles() {}

    /** Loads the font from a stream, because JavaFX does not decode a URL that has a space or an accent. */
    private static void loadFont(boolean bold) {
        try (InputStream in = Typeface.file(bold).openStream()) {
            Font.loadFont(in, 13);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String colours(Theme theme) {
        return Arrays.stream(ColourRole.values())
                .map(role -> "-plot-" + Codec.word(role) + ": #"
                        + Integer.toHexString(theme.colour(role)).substring(2) + ";")
                .collect(Collectors.joining(" ", theme == Theme.DARK ? ".root.dark { " : ".root { ", " }\n"));
    }

    /** The style sheets that a scene with plots needs. */
    public static List<String> sheets() {
        return SHEETS.get();
    }

    /** Chooses the colours of the plots under the root of a scene. */
    public static void apply(Theme theme, Parent root) {
        root.getStyleClass().removeAll("light", "dark");
        root.getStyleClass().add(Codec.word(theme));
    }

    /** The look of the controls. */
    public static String ofControls(Theme theme) {
        return theme == Theme.LIGHT
                ? new PrimerLight().getUserAgentStylesheetBSS()
                : new PrimerDark().getUserAgentStylesheetBSS();
    }
}
