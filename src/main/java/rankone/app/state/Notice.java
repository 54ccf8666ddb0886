package rankone.app.state;

/**
 * A message about something that the user did. A problem stays until it is closed.
 *
 * @param aboutRun whether it describes the open experiment, and so goes when that changes
 */
public record Notice(String text, boolean problem, double seconds, boolean aboutRun) {
    public static Notice done(String text) {
        return new Notice(text, false, 5, false);
    }

    /** Good news that takes longer to read. */
    public static Notice lasting(String text) {
        return new Notice(text, false, 14, false);
    }

    public static Notice problem(String text) {
        return new Notice(text, true, 0, false);
    }

    /** Returns this message as one about the open experiment. */
    public Notice ofThisRun() {
        return new Notice(text, problem, seconds, true);
    }
}
