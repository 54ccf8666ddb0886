package rankone.figure;

import java.util.Optional;

/** Is thrown when a figure has nothing to show. The message says why, and is shown in its place. */
public final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Unavailable(String reason) {
        super(reason, null, false, false);
    }

    public static void because(Optional<String> reason) {
        if (reason.isPresent()) {
            throw new Unavailable(reason.get());
        }
    }
}
