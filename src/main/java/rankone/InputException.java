package rankone;

import org.jspecify.annotations.Nullable;

/** A refusal of the user's input. The message is one plain text, fit to show as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String setting;
    private final boolean forMemory;

    public InputException(String message) {
        this(null, message, null, false);
    }

    public InputException(String message, @Nullable Throwable cause) {
        this(null, message, cause, false);
    }

    private InputException(
            @Nullable String setting, @Nullable String message, @Nullable Throwable cause, boolean forMemory) {
        super(message, cause);
        this.setting = setting;
        this.forMemory = forMemory;
    }

    /** Returns the user's text in quotes, on one line and cut short, for use in a message. */
    public static String quote(String text) {
        String start = text.length() > 60 ? text.substring(0, 57) + "…" : text;
        return "“" + start.replaceAll("\\p{Cntrl}", " ") + "”";
    }

    /** The refusal of a problem that filled the heap. */
    public static InputException outOfMemory(OutOfMemoryError cause) {
        return new InputException(
                null, "Java ran out of memory. Make the problem smaller, or give Java more with -Xmx.", cause, true);
    }

    /** The refusal of work that would fill the heap. */
    static InputException wouldFillHeap(String message) {
        return new InputException(null, message, null, true);
    }

    /** Whether the input would be accepted if Java had more memory. */
    public boolean isForMemory() {
        return forMemory;
    }

    /** The refusal of a printout that left entries out. */
    public static InputException shortened() {
        return new InputException(
                "It is a printout that was shortened with “...”, so entries are missing. Print it whole, or save it to a file: numpy.save, to_csv or save.");
    }

    /** Returns this refusal with the named setting as the one at fault, unless it already names one. */
    public InputException about(String name) {
        return setting == null ? new InputException(name, getMessage(), this, forMemory) : this;
    }

    /** The name of the setting at fault, if one is. */
    public @Nullable String setting() {
        return setting;
    }

    /** The message, which is never absent. */
    public String reason() {
        return String.valueOf(getMessage());
    }

    /** Turns any failure of background work into a refusal that can be shown. */
    public static InputException of(Throwable failure) {
        if (failure instanceof InputException refusal) {
            return refusal;
        }
        if (failure instanceof OutOfMemoryError full) {
            return outOfMemory(full);
        }
        System.getLogger("rankone").log(System.Logger.Level.ERROR, "Unexpected failure", failure);
        return new InputException("Something went wrong inside the program: " + failure, failure);
    }
}
