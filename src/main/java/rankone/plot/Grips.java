package rankone.plot;

import java.util.function.IntFunction;
import rankone.Numbers;
import rankone.experiment.Change;

/**
 * The parts of a plot that the keyboard can choose and move, as the mouse can. They are not drawn.
 *
 * @param grip makes grip number k, from 0, when the keyboard comes to it
 */
public record Grips(Kind kind, int count, IntFunction<Grip> grip) implements Layer {
    /** What the keys do. */
    public enum Kind {
        VALUES("← → choose, ↑ ↓ move, 0 gives zero."),
        /** Values that have their effect only when the user has finished with all of them. */
        DRAWING("← → choose, ↑ ↓ move, Enter starts the sweeps."),
        POINT("The arrows move it, and 0 gives zero."),
        CHOICES("The arrows choose, and Enter loads that run.");

        private final String help;

        Kind(String help) {
            this.help = help;
        }

        public String help() {
            return help;
        }
    }

    /**
     * One part.
     *
     * @param description says what it is and where it stands, in a sentence
     * @param zero the change that the key 0 makes
     */
    public record Grip(String description, Spot.Place place, Move move, Change zero) {}

    /** Gives the change for a move by so many steps. A fine step is a tenth of one. */
    @FunctionalInterface
    public interface Move {
        Change by(double right, double up);
    }

    /** The one grip of a point that moves in both directions. */
    public static Grips point(String description, double x, double y, Move move, Change zero) {
        return new Grips(Kind.POINT, 1, k -> new Grip(description, Spot.Place.around(x, y), move, zero));
    }

    /** A grip that only loads a run. */
    public static Grip choice(String description, Spot.Place place, Change load) {
        return new Grip(description, place, (right, up) -> load, Change.NONE);
    }

    /** A value after so many steps of this size. It lands on a round value, so that the keys can reach exactly zero. */
    public static double stepped(double value, double steps, double size) {
        if (steps == 0) {
            return value;
        }
        double unit = steps == Math.rint(steps) ? size : size / 10;
        return Numbers.round(Math.round((value + steps * size) / unit) * unit, 6);
    }
}
