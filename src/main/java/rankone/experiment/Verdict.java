package rankone.experiment;

import java.util.Optional;

/** What happened, in a plain sentence, and what to try if it went wrong. */
public record Verdict(Tone tone, String text, Optional<Remedy> remedy) {
    /** How the run went. */
    public enum Tone {
        NEUTRAL,
        GOOD,
        WARNING,
        BAD
    }

    /** A change of settings; {@code what} completes "Try …". */
    public record Remedy(String what, Change change) {}
}
