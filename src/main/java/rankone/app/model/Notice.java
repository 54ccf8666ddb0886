package rankone.app.model;

import rankone.InputException;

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

    /** Turns any failure of background work into a refusal that can be shown. */
    public static InputException explain(Throwable failure) {
        if (failure instanceof InputException refusal) {
            return refusal;
        }
        if (failure instanceof OutOfMemoryError full) {
            return InputException.outOfMemory(full);
        }
        System.getLogger("rankone").log(System.Logger.Level.ERROR, "Unexpected failure", failure);
        return new InputException("Something went wrong inside the program: " + failure, failure);
    }
}
