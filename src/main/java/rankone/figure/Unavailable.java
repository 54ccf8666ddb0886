package rankone.figure;

import java.util.Optional;

/** A figure has nothing to show. The message says why, and is shown in its place. */
final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unavailable(String reason) {
        super(reason, null, false, false);
    }

    static void because(Optional<String> reason) {
        if (reason.isPresent()) {
            throw new Unavailable(reason.get());
        }
    }
}
