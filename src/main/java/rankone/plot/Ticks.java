package rankone.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rankone.Numbers;

/** Chooses the ticks of an axis. */
public final class Ticks {
    /** A tick; a minor one has no label. */
    public record Tick(double value, String label) {}

    private Ticks() {}

    /** The ticks for which there is room along an axis of this length, in type of this size. */
    public static List<Tick> fit(Axis axis, double whole, double font, boolean horizontal) {
        double share = Math.abs(axis.fraction(axis.lastTick()) - axis.fraction(axis.firstTick()));
        double length = whole * (Double.isFinite(share) ? Math.min(1, share) : 1);
        // A few indices are all labelled, if there is room.
        boolean few = axis.scale() == Axis.Scale.INDEX && Math.abs(axis.to() - axis.from()) < 17;
        int most = (int) Math.min(few ? 17 : 10, length / (font * (horizontal && !few ? 3.2 : 2)));
        List<Tick> ticks = of(axis, most);
        int longest =
                ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
        return horizontal && longest > 4
                ? of(axis, (int) Math.min(most, length / (font * (0.6 * longest + 1.2))))
                : ticks;
    }

    /** About this many labelled ticks at most, in ascending order of value. */
    public static List<Tick> of(Axis axis, int most) {
        double low = Math.max(Math.min(axis.from(), axis.to()), axis.firstTick());
        double high = Math.min(Math.max(axis.from(), axis.to()), axis.lastTick());
        if (!(high >= low) || !Double.isFinite(high - low)) {
            return List.of();
        }
        int count = Math.max(2, most);
        return switch (axis.scale()) {
            case HIDDEN -> List.of();
            case LINEAR -> linear(low, high, step(high - low, count));
            case DEGREES -> linear(low, high, high - low > 90 ? 45 : step(high - low, count));
            case INDEX -> indices(low, high, count);
            case LOG -> logarithmic(low, high, count);
            case EXPONENT ->
                indices(low, high, count).stream()
                        .map(tick -> new Tick(tick.value, power((int) tick.value)))
                        .toList();
        };
    }

    /** The least of 1, 2 or 5 times a power of ten that gives no more than this many steps. */
    public static double step(double span, int count) {
        double rough = span / count;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double ratio = rough / decade;
        return decade
                * IntStream.of(1, 2, 5)
                        .filter(factor -> ratio <= factor)
                        .findFirst()
                        .orElse(10);
    }

    private static List<Tick> indices(double low, double high, int count) {
        double step = high > low ? Math.max(1, Math.rint(step(high - low, count))) : 1;
        List<Tick> ticks = new ArrayList<>(linear(low, high, step));
        if (low > 0 && low <= 1 && step >= 5) {
            ticks.add(0, new Tick(1, "1"));
        }
        return ticks;
    }

    private static List<Tick> linear(double low, double high, double step) {
        List<Tick> ticks = new ArrayList<>();
        if (!(step > 0)) {
            return ticks;
        }
        double size = Math.max(Math.abs(low), Math.abs(high));
        int digits = Math.max(1, Math.min(16, 3 + (int) Math.log10(size / step)));
        for (long k = (long) Math.ceil(low / step - 1e-9); k * step <= high + 1e-9 * step && ticks.size() < 100; k++) {
            double value = k * step;
            // All labels of one axis use the same notation.
            boolean plain = size < 1e6 && step > 0.9e-4;
            String label = plain
                    ? new BigDecimal(Numbers.rounded(value, digits))
                            .toPlainString()
                            .replace('-', '−')
                    : Numbers.typeset(value, digits);
            ticks.add(new Tick(value, label));
        }
        return ticks;
    }

    private static List<Tick> logarithmic(double low, double high, int count) {
        int first = (int) Math.ceil(Math.log10(low) - 1e-9);
        int last = (int) Math.floor(Math.log10(high) + 1e-9);
        if (high / low < 6) {
            return linear(low, high, step(high - low, count));
        }
        int stride = (int) Math.ceil((last - first + 1.0) / (count + 1));
        List<Tick> ticks = new ArrayList<>();
        for (int k = first - 1; k <= last; k++) {
            for (int m = 1; m < (last - first < 6 ? 10 : 2); m++) {
                double value = m * Math.pow(10, k);
                if (value < low * (1 - 1e-9) || value > high * (1 + 1e-9)) {
                    continue;
                }
                if (last - first < 2 && high / low < 60) {
                    ticks.add(new Tick(value, m == 1 || m == 2 || m == 5 ? Numbers.typeset(value, 1) : ""));
                } else if (m == 1 && k % Math.max(1, stride) == 0) {
                    ticks.add(new Tick(value, power(k)));
                } else if (last - first < 40) {
                    ticks.add(new Tick(value, ""));
                }
            }
        }
        return ticks;
    }

    private static String power(int exponent) {
        return exponent == 0 ? "1" : exponent == 1 ? "10" : "10" + Numbers.superscript(exponent);
    }
}
