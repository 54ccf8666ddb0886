package rankone.app.view.controls;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.experiment.Codec;
import rankone.verdict.Tone;

/**
 * The icon of a verdict's tone, in that tone's colour. Its shape tells the tone too, for those who cannot see the
 * colour.
 */
public final class ToneIcon extends FontIcon {
    public ToneIcon(Tone tone) {
        getStyleClass().add("tone-icon");
        show(tone);
    }

    public void show(Tone tone) {
        style(this, tone);
        setIconCode(
                switch (tone) {
                    case GOOD -> Feather.CHECK_CIRCLE;
                    case NEUTRAL -> Feather.INFO;
                    case WARNING -> Feather.ALERT_TRIANGLE;
                    case BAD -> Feather.X_OCTAGON;
                });
    }

    /** Gives a node the pseudo-class of this tone, and of no other. */
    public static void style(Node node, Tone tone) {
        for (Tone each : Tone.values()) {
            node.pseudoClassStateChanged(PseudoClass.getPseudoClass(Codec.word(each)), each == tone);
        }
    }
}
