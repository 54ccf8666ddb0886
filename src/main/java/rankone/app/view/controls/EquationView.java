package rankone.app.view.controls;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Color;
import javafx.stage.Window;

/** An equation, typeset for the pixels that it will fill. TeX that cannot be set is shown as text. */
public final class EquationView extends Label {
    private static final double RELATIVE_SIZE = 1.25;
    private static final double INLINE_SIZE = 1.1;

    private final String tex;
    private final boolean inline;
    private double ascent = Double.NaN;

    /** An equation on a line of its own. */
    public EquationView(String tex) {
        this(tex, false);
    }

    /** An inline formula stands within a line of text, and is only as wide as it needs. */
    EquationView(String tex, boolean inline) {
        this.tex = tex;
        this.inline = inline;
        getStyleClass().add(inline ? "inline-formula" : "typeset");
        setAccessibleText(tex);
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        setMaxWidth(Double.MAX_VALUE);
        Controls.watch(
                this::request,
                fontProperty(),
                textFillProperty(),
                inline ? parentProperty().flatMap(Node::layoutBoundsProperty).map(Bounds::getWidth) : widthProperty(),
                sceneProperty().flatMap(Scene::windowProperty).flatMap(Window::renderScaleXProperty));
    }

    private void request() {
        double width =
                inline && getParent() != null ? getParent().getLayoutBounds().getWidth() : getWidth();
        if (width <= 0
                || getScene() == null
                || getScene().getWindow() == null
                || !(getTextFill() instanceof Color role)) {
            return;
        }
        double density = getScene().getWindow().getRenderScaleX();
        double size = (inline ? INLINE_SIZE : RELATIVE_SIZE) * getFont().getSize() * density;
        Typesetter.start(
                tex,
                inline,
                size,
                (width - snappedLeftInset() - snappedRightInset()) * density,
                role,
                made -> made.ifPresentOrElse(
                        ready -> {
                            ImageView view = new ImageView(ready.image());
                            view.setPreserveRatio(true);
                            view.setFitWidth(ready.image().getWidth() / density);
                            ascent = ready.ascent() / density;
                            setContentDisplay(inline ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.LEFT);
                            setGraphic(view);
                        },
                        () -> setText(inline ? "$" + tex + "$" : tex)));
    }

    @Override
    public double getBaselineOffset() {
        return inline && !Double.isNaN(ascent) ? ascent : super.getBaselineOffset();
    }
}
