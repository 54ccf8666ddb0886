package rankone.formula;

import rankone.InputException;
import rankone.Numbers;

/** The values from one number to a larger one. */
public record Interval(double from, double to) {
    public static final Interval UNIT = new Interval(0, 1);

    /** Reads two numbers, as in 0,2. Brackets around them are allowed. */
    public static Interval parse(String text) {
        String bare = text.strip().replaceFirst("(?s)^[\\[(]([^\\[\\]()]*)[\\])]$", "$1");
        double[] ends = bare.isBlank() ? new double[0] : MatrixLiteral.list(bare);
        if (ends.length != 2) {
            throw new InputException("An interval is two numbers, as in 0,2, but " + InputException.quote(text.strip())
                    + " has " + ends.length + "." + (ends.length > 2 ? " Write decimals with a point." : ""));
        }
        String interval = "The interval from " + Numbers.exact(ends[0]) + " to " + Numbers.exact(ends[1]);
        if (ends[0] == ends[1]) {
            throw new InputException(interval + " is empty.");
        }
        if (ends[0] > ends[1]) {
            throw new InputException(interval + " is reversed. Write the smaller number first.");
        }
        return new Interval(ends[0] + 0.0, ends[1] + 0.0);
    }

    public double length() {
        return to - from;
    }

    /** The value at this share of the way from one end to the other. */
    public double at(double share) {
        return from + share * length();
    }
}
