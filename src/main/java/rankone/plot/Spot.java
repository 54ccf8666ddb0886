package rankone.plot;

import java.util.List;

/**
 * A named part of a plot, such as "term 3" or "triplet 1". Pointing at it highlights every part, in any plot, that
 * shares a name. It is not drawn.
 */
public record Spot(List<String> names, Place place) implements Layer {
    /** Whether it stands for something that can be pointed at, and is not only there for a lesson to light. */
    public boolean isLinked() {
        return names.stream().anyMatch(name -> name.matches("(term|triplet|seed) .*"));
    }

    /** Where it lies in a plotting area of this size, with these axes. */
    @FunctionalInterface
    public interface Place {
        Box in(Plot plot, double width, double height);

        /** The surroundings of a point. */
        static Place around(double x, double y) {
            return (plot, width, height) -> Box.around(
                    width * plot.x().fraction(x), height * (1 - plot.y().fraction(y)));
        }
    }

    public static String term(int n) {
        return "term " + n;
    }

    public static String triplet(int k) {
        return "triplet " + k;
    }

    /** The whole height of the plot, between two values of x. */
    public static Spot column(List<String> names, double left, double right) {
        return new Spot(names, (plot, width, height) -> {
            double from = Math.max(0, plot.x().fraction(left));
            return new Box(width * from, 0, width * (Math.min(1, plot.x().fraction(right)) - from), height);
        });
    }

    public static Spot whole(String name) {
        return new Spot(List.of(name), (plot, width, height) -> new Box(0, 0, width, height));
    }

    public static Spot around(String name, double x, double y) {
        return new Spot(List.of(name), Place.around(x, y));
    }
}
