package rankone.app.view;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The parts of the window between which F6 moves the focus, in their order. */
record FocusRegions(Supplier<List<@Nullable Node>> all) {
    /** Moves the focus to the first control of the next region that has one, or with −1 to that of the one before. */
    void focusNext(int direction) {
        List<Node> regions = all.get().stream()
                .filter(Objects::nonNull)
                .filter(FocusRegions::isShown)
                .toList();
        // A region may lie within an earlier one, so the last that has the focus is the one that counts.
        int current = IntStream.range(0, regions.size())
                .filter(k -> regions.get(k).isFocusWithin())
                .max()
                .orElse(direction > 0 ? -1 : 0);
        for (int step = 1; step <= regions.size(); step++) {
            Node region = regions.get(Math.floorMod(current + step * direction, regions.size()));
            // Only a Tab makes JavaFX show where the focus is.
            region.requestFocus();
            region.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, false, false, false));
            if (region.isFocusWithin() && !region.isFocused()) {
                return;
            }
        }
    }

    private static boolean isShown(Node region) {
        return region.isVisible() && region.getScene() != null;
    }
}
