package rankone.app.model;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.app.state.Feed;
import rankone.app.task.BackgroundTask;
import rankone.app.task.Scheduler;
import rankone.experiment.Change;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;

/** Keeps a figure, or something else made from the same input, up to date in the background while it is on screen. */
public final class BackgroundValue<T> implements Feed<T> {
    private final T blank;
    private final BiFunction<FigureInput, Consumer<T>, T> make;
    private final Function<InputException, T> refused;
    private final ObservableValue<Optional<FigureInput>> source;
    private final ReadOnlyObjectWrapper<T> value;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ChangeListener<Optional<FigureInput>> listener = (property, old, input) -> update();
    private boolean active;
    private @Nullable FigureInput building;
    private @Nullable BackgroundTask<T> task;

    private final Scheduler scheduler;

    /** Makes a value that follows {@code source} once it is active. {@code make} is given the input, and a consumer for the drafts of its result. */
    BackgroundValue(
            Scheduler scheduler,
            ObservableValue<Optional<FigureInput>> source,
            T blank,
            BiFunction<FigureInput, Consumer<T>, T> make,
            Function<InputException, T> refused) {
        this.scheduler = scheduler;
        this.source = source;
        this.blank = blank;
        this.make = make;
        this.refused = refused;
        this.value = new ReadOnlyObjectWrapper<>(blank);
    }

    @Override
    public void setActive(boolean on) {
        if (on == active) {
            return;
        }
        active = on;
        if (on) {
            source.addListener(listener);
            update();
        } else {
            source.removeListener(listener);
            abandon();
            // It would be out of date when next shown, and would keep a whole run in memory until then.
            value.set(blank);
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
        task = new BackgroundTask<T>(scheduler, value::set)
                .start(
                        own -> make.apply(next, own::publish),
                        done -> finish(next, done),
                        refusal -> finish(next, refused.apply(refusal)));
    }

    private static boolean isSameRun(FigureInput first, FigureInput second) {
        Change moment = Change.of(ViewSettings.TERM, 0)
                .and(ViewSettings.SWEEP, 0.0)
                .and(ViewSettings.DRAWN_R, List.of())
                .and(ViewSettings.DRAWN_S, List.of());
        return (first.result().prepared().equals(second.result().prepared())
                        || first.run().equals(second.run()))
                && first.view().with(moment).equals(second.view().with(moment));
    }

    private void finish(FigureInput built, T done) {
        building = null;
        task = null;
        value.set(done);
        if (source.getValue().equals(Optional.of(built))) {
            busy.set(false);
        } else {
            update();
        }
    }

    @Override
    public ReadOnlyObjectProperty<T> value() {
        return value.getReadOnlyProperty();
    }

    @Override
    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }
}
