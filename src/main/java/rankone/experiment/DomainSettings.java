package rankone.experiment;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import rankone.InputException;
import rankone.Numbers;
import rankone.formula.Interval;
import rankone.formula.Side;
import rankone.problem.Coordinate;

/** The settings of a domain and of its sides, which the problems on a rectangle and on a rod share. */
public final class DomainSettings {
    public static final Setting<String> DOMAIN = onPlane(new Setting<>(
                    "domain",
                    Codec.text(),
                    "0,1",
                    "The domain is the interval of x, as in 0,2. For the pde problem it is that of y too, unless a second follows, as in '0,2; 0,1'.")
            .shownAs(Appearance.of("domain").preset("0,1", "").fold()));

    public static final Setting<String> LEFT = side("left");
    public static final Setting<String> RIGHT = side("right");
    public static final Setting<String> BOTTOM = side("bottom");
    public static final Setting<String> TOP = side("top");

    /** The two sides of x, and then the two of y. */
    public static final List<Setting<String>> SIDES = List.of(LEFT, RIGHT, BOTTOM, TOP);

    private static final double SHORTEST = 1e-6;
    private static final double FURTHEST = 1e6;

    private DomainSettings() {}

    private static Setting<String> side(String name) {
        return onPlane(new Setting<>(
                        name,
                        Codec.text(),
                        "0",
                        "The " + name
                                + " side has a value, which is a formula; or it is insulated; or it has a flux(FORMULA), which is the slope outwards.")
                .shownAs(Appearance.of(name + " side")
                        .preset("0", "Cold")
                        .preset("1", "Hot")
                        .preset(Side.INSULATED, "No heat passes")
                        .preset("flux(1)", "Heat flows in")
                        .fold()));
    }

    private static Setting<String> onPlane(Setting<String> setting) {
        return setting.appliesOnlyIf(
                experiment -> experiment.get(Settings.DIM) == 2,
                "In three or more dimensions the domain is the unit cube, with zero on its sides.");
    }

    /** The interval of each of this many directions. One interval stands for all. */
    public static List<Interval> intervals(Experiment experiment, int directions) {
        List<String> parts = List.of(experiment.get(DOMAIN).split(";", -1));
        if (parts.size() > directions) {
            throw DOMAIN.refusal("There are " + parts.size() + " intervals, but the domain has "
                    + Numbers.count(directions, "direction")
                    + " in space. A comma stands between the ends of one interval.");
        }
        return IntStream.range(0, directions)
                .mapToObj(k -> DOMAIN.blame(() -> checked(Interval.parse(parts.get(k % parts.size())))))
                .toList();
    }

    /** Refuses an interval whose nodes would have too few digits that tell them apart. */
    private static Interval checked(Interval interval) {
        double furthest = Math.max(Math.abs(interval.from()), Math.abs(interval.to()));
        if (furthest > FURTHEST) {
            throw new InputException("The ends of an interval must lie between -1e6 and 1e6.");
        }
        if (interval.length() < SHORTEST * Math.max(1, furthest)) {
            throw new InputException(
                    "The interval is too short. Its length must be at least 1e-6, and a millionth of its distance from 0.");
        }
        return interval;
    }

    /** The direction between two sides, whose unknowns include the node of a side with a flux. */
    public static Coordinate between(String name, Interval interval, Side low, Side high) {
        return new Coordinate(name, interval.from(), interval.to(), end(low), end(high));
    }

    private static Coordinate.End end(Side side) {
        return side.isFlux() ? Coordinate.End.FREE : Coordinate.End.FIXED;
    }

    /** Writes the intervals for an equation, as in (0,2)×(0,1). It is Ω if they cannot be read. */
    public static String describe(Experiment experiment, int directions) {
        try {
            List<String> each = intervals(experiment, directions).stream()
                    .map(interval ->
                            "(" + Numbers.typeset(interval.from(), 3) + "," + Numbers.typeset(interval.to(), 3) + ")")
                    .toList();
            return directions > 1 && Set.copyOf(each).size() == 1
                    ? each.get(0) + Numbers.superscript(directions)
                    : String.join("×", each);
        } catch (InputException e) {
            // The refusal is shown beside the field.
            return "Ω";
        }
    }
}
