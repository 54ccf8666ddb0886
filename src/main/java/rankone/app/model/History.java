package rankone.app.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/** The states for undo and redo. The changes of one gesture, such as a drag, are one step. */
public final class History {
    private static final int DEPTH = 500;

    private final Deque<Workspaces> past = new ArrayDeque<>();
    private final Deque<Workspaces> future = new ArrayDeque<>();
    private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();
    private @Nullable Object gesture;

    /** Whether a change of this gesture is a step of its own, and does not go on with the last one. */
    public boolean isNewStep(@Nullable Object ofGesture) {
        return ofGesture == null || !ofGesture.equals(gesture);
    }

    /** Records the state before a change, unless the change goes on with the last one's gesture. */
    public void record(Workspaces before, @Nullable Object ofGesture) {
        if (isNewStep(ofGesture)) {
            past.push(before);
        }
        if (past.size() > DEPTH) {
            past.removeLast();
        }
        gesture = ofGesture;
        future.clear();
        update();
    }

    public void endGesture() {
        gesture = null;
    }

    public Optional<Workspaces> undo(Workspaces now) {
        return move(past, future, now);
    }

    public Optional<Workspaces> redo(Workspaces now) {
        return move(future, past, now);
    }

    private Optional<Workspaces> move(Deque<Workspaces> from, Deque<Workspaces> to, Workspaces now) {
        Optional<Workspaces> next = Optional.ofNullable(from.poll());
        next.ifPresent(found -> to.push(now));
        endGesture();
        update();
        return next;
    }

    private void update() {
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
    }

    public ReadOnlyBooleanProperty canUndo() {
        return canUndo.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canRedo() {
        return canRedo.getReadOnlyProperty();
    }
}
