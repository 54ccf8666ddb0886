package rankone.app.state;

/**
 * Where a presentation stands within the open lesson.
 *
 * @param attempt the index of the try; it is −1 at the lesson's start
 * @param asking whether the try's question is on the slide, and its change has not been made yet
 * @param predicted the choice that the class has made, counted from 1; it is 0 if they made none
 */
public record Slide(int attempt, boolean asking, int predicted) {
    public static final Slide START = new Slide(-1, false, 0);
}
