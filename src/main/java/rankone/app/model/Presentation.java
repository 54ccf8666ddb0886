package rankone.app.model;

import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import rankone.app.state.PresentationState;
import rankone.app.state.Slide;
import rankone.figure.FigureInput;

/** The state of a presentation. While the outcome is hidden, it gives the figures only the terms up to the selected one. */
public final class Presentation implements PresentationState {

    private final BooleanProperty on = new SimpleBooleanProperty();
    private final BooleanProperty hidesOutcomes = new SimpleBooleanProperty();
    private final BooleanProperty revealed = new SimpleBooleanProperty();
    private final ObjectProperty<Slide> slide = new SimpleObjectProperty<>(Slide.START);
    private final BooleanBinding hidden = on.and(hidesOutcomes).and(revealed.not());

    @Override
    public BooleanProperty on() {
        return on;
    }

    @Override
    public BooleanProperty hidesOutcomes() {
        return hidesOutcomes;
    }

    /** Whether the lecturer has revealed the outcome of the present lesson or try. */
    public BooleanProperty revealed() {
        return revealed;
    }

    @Override
    public BooleanBinding hidden() {
        return hidden;
    }

    @Override
    public ObjectProperty<Slide> slide() {
        return slide;
    }

    /**
     * Returns what the figures may be made from: while the outcome is hidden, only the terms up to the selected one.
     */
    FigureInput shown(FigureInput input) {
        if (!hidden.get()) {
            return input;
        }
        int n = input.term();
        return new FigureInput(
                input.result().concealedAfter(n),
                input.view(),
                input.pins().stream().map(pin -> pin.concealedAfter(n)).toList(),
                null,
                null,
                null,
                input.drafts());
    }
}
