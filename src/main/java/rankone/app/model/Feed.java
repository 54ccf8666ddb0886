package rankone.app.model;

import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.plot.Figure;
import rankone.plot.Plot;

/** Keeps one figure up to date, off the JavaFX thread, and only while it is on screen. */
public final class FigureFeed {

    private final FigureKind kind;
    private final ObservableValue<Optional<FigureInput>> source;
    private final ReadOnlyObjectWrapper<Figure> figure;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ChangeListener<Optional<FigureInput>> listener = (property, old, value) -> update();
    private boolean active;
    private @Nullable FigureInput building;
    private @Nullable BackgroundTask<Figure> task;

    private final Scheduler scheduler;

    public FigureFeed(Scheduler scheduler, FigureKind kind, ObservableValue<Optional<FigureInput>> source) {
        this.scheduler = scheduler;
        this.kind = kind;
        this.source = source;
        this.figure = new ReadOnlyObjectWrapper<>(blank());
    }

    private Figure blank() {
        return Figure.of(Plot.empty(kind.title(), ""));
    }

    public void setActive(boolean value) {
        if (value == active) {
            return;
        }
        active = value;
        if (value) {
            source.addListener(listener);
            update();
        } else {
            source.removeListener(listener);
            abandon();
            // It would be out of date when next shown, and would keep a whole run in memory until then.
            figure.set(blank());
        }
    }

    private void abandon() {
        BackgroundTask.abandon(task);
        task = null;
        building = null;
        busy.set(false);
    }

    private void update() {
        FigureInput next = source.getValue().orElse(null);
        // A later moment of the same run waits its turn, or a slow figure would never be finished.
        if (building != null && next != null && isSameRun(building, next)) {
            return;
        }
        abandon();
        if (next == null) {
            return;
        }
        building = next;
        busy.set(true);
        task = new BackgroundTask<Figure>(scheduler, figure::set)
                .start(
                        own -> kind.build(next.withDrafts(own::publish)),
                        done -> finish(next, done),
                        refusal -> finish(next, Figure.of(Plot.empty(kind.title(), refusal.reason()))));
    }

    private static boolean isSameRun(FigureInput first, FigureInput second) {
        return first.result().prepared().equals(second.result().prepared())
                && first.view().with(ViewSettings.TERM, 0).equals(second.view().with(ViewSettings.TERM, 0));
    }

    private void finish(FigureInput built, Figure done) {
        building = null;
        task = null;
        figure.set(done);
        if (source.getValue().equals(Optional.of(built))) {
            busy.set(false);
        } else {
            update();
        }
    }

    public ReadOnlyObjectProperty<Figure> figure() {
        return figure.getReadOnlyProperty();
    }

    /** Whether a newer figure is on its way. */
    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }
}
