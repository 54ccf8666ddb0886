package rankone.app.state;

/** A message about something that the user did. A problem stays until it is closed. */
public record Notice(String text, boolean problem, double seconds) {
    public static Notice done(String text) {
        return new Notice(text, false, 5);
    }

    /** Good news that takes longer to read. */
    public static Notice lasting(String text) {
        return new Notice(text, false, 14);
    }

    public static Notice problem(String text) {
        return new Notice(text, true, 0);
    }
}
