package rankone.chart;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import rankone.Lazy;
import rankone.experiment.Codec;

/** The two looks. Colours, fonts and spacing live in the style sheets. */
public enum Theme {
    LIGHT,
    DARK;

    private static final Lazy<Boolean> FONTS = new Lazy<>(() -> {
        Stream.of("RankOneSans-Regular.otf", "RankOneSans-Bold.otf")
                .forEach(file -> Font.loadFont(resource("/rankone/render/fonts/" + file), 13));
        return true;
    });

    /** Styles a scene, whose root must not be replaced afterwards. */
    public void apply(Scene scene) {
        FONTS.get();
        String plots = resource("plots.css");
        if (!scene.getStylesheets().contains(plots)) {
            scene.getStylesheets().add(0, plots);
        }
        scene.getRoot().getStyleClass().removeAll("light", "dark");
        scene.getRoot().getStyleClass().add(Codec.word(this));
    }

    /** The look of the controls. Plots do not depend on it, so an export can differ from the window. */
    public String controlsStylesheet() {
        return this == LIGHT
                ? new PrimerLight().getUserAgentStylesheetBSS()
                : new PrimerDark().getUserAgentStylesheetBSS();
    }

    private static String resource(String name) {
        return Objects.requireNonNull(Theme.class.getResource(name)).toExternalForm();
    }
}
