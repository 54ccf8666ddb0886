package rankone.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Numbers;

/**
 * Finds where a formula on a box grows too fast to be a source or a coefficient. Sampling would step over such a
 * place, so the search follows each divisor down to its zeros, and measures the growth there.
 */
public final class Poles {
    private static final double EDGE = 1e-9;
    private static final double FAR = 1e-3;
    private static final double NEAR = 1e-6;

    private final Expression whole;
    private final Expression divisor;
    private final List<Direction> box;
    private final int order;
    private final int[] directions;

    /**
     * One direction of the box. Towards an end at which every test function is zero, a formula may grow faster.
     */
    public record Direction(String name, Interval interval, boolean zeroAtFrom, boolean zeroAtTo) {
        /** Whether this share of the interval is at such an end. */
        private boolean isZeroAt(double share) {
            return (zeroAtFrom && share < EDGE) || (zeroAtTo && 1 - share < EDGE);
        }
    }

    /** Prepares the search. Both expressions are in variables that run from 0 to 1. */
    private Poles(Expression whole, Expression divisor, List<Direction> box) {
        this.whole = whole;
        this.divisor = divisor;
        this.box = box;
        order = box.size();
        directions = divisor.parts()
                .filter(Expression.Variable.class::isInstance)
                .mapToInt(Expression::variable)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Refuses a formula that has such a place. {@code name} starts the refusal. */
    public static void refuse(String name, Formula formula, List<Direction> box) {
        Expression whole = formula.expression()
                .onUnitCube(box.stream().map(Direction::interval).toList());
        whole.parts()
                .flatMap(part -> divisor(part).stream())
                .filter(divisor -> divisor.variable() != Expression.NONE)
                .forEach(divisor -> new Poles(whole, divisor, box).search(name));
    }

    private static Optional<Expression> divisor(Expression part) {
        if (part instanceof Expression.Binary binary) {
            boolean inverse = binary.name().equals("^")
                    && (binary.right().variable() != Expression.NONE
                            || binary.right().at(new double[0]) < 0);
            if (binary.name().equals("/")) {
                return Optional.of(binary.right());
            }
            return inverse ? Optional.of(binary.left()) : Optional.empty();
        }
        return part instanceof Expression.Unary unary && unary.name().equals("tan")
                ? Optional.of(new Expression.Unary("cos", StrictMath::cos, unary.argument()))
                : Optional.empty();
    }

    private void search(String name) {
        int side = directions.length == 1 ? 100 : 10;
        // Of many directions only the first two are spread; the rest start together.
        for (int start = 0; start < 100; start++) {
            Cancellation.check();
            double[] point = new double[order];
            // Away from the places at which a typed factor is likely to vanish.
            Arrays.setAll(point, k -> 0.3819 + 0.0707 * (k % 5));
            for (int k = 0; k < Math.min(2, directions.length); k++) {
                point[directions[k]] = ((k == 0 ? start % side : start / side) + 0.4142 + 0.1 * k) / side;
            }
            if (descend(point, 0.5 / side) && growth(point) > tolerated(point)) {
                throw new InputException(name + " has a pole at "
                        + Arrays.stream(directions)
                                .limit(3)
                                .mapToObj(k -> box.get(k).name() + " = "
                                        + Numbers.rounded(
                                                Math.rint(box.get(k).interval().at(point[k]) * 1e6) / 1e6, 6))
                                .collect(Collectors.joining(", "))
                        + ", so the equation has no solution of finite energy.");
            }
        }
    }

    /** Moves the point to a least value of the divisor, and tells whether that is a zero. */
    private boolean descend(double[] point, double first) {
        double step = first;
        for (int moves = 0; moves < 400 && step > 1e-13; moves++) {
            double here = Math.abs(divisor.at(point));
            double best = here;
            double worst = here;
            int bestDirection = -1;
            double bestPlace = 0;
            for (int k : directions) {
                double place = point[k];
                for (int sign = -1; sign <= 1; sign += 2) {
                    point[k] = Math.max(0, Math.min(1, place + sign * step));
                    double value = Math.abs(divisor.at(point));
                    worst = value > worst ? value : worst;
                    if (value < best) {
                        best = value;
                        bestDirection = k;
                        bestPlace = point[k];
                    }
                }
                point[k] = place;
            }
            if (bestDirection >= 0) {
                point[bestDirection] = bestPlace;
            } else if (here == 0) {
                return true;
            } else if (!(here < 0.9 * worst)) {
                // It is level at this scale. Round-off makes a double zero level below about 1e-8.
                return step < 1e-7;
            } else {
                step /= 2;
            }
        }
        return step <= 1e-13;
    }

    /** The largest p for which the formula grows like distance⁻ᵖ. */
    private double growth(double[] point) {
        double largest = 0;
        for (int k : directions) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] far = moved(point, k, sign * FAR);
                if (far[k] > 0 && far[k] < 1) {
                    double near = Math.abs(whole.at(moved(point, k, sign * NEAR)));
                    double power = Double.isInfinite(near)
                            ? near
                            : Math.log(near / Math.abs(whole.at(far))) / Math.log(FAR / NEAR);
                    largest = power > largest ? power : largest;
                }
            }
        }
        return largest;
    }

    /**
     * Moves a point along one direction. The other coordinates move a little too, so that the way does not run along a
     * line of poles.
     */
    private double[] moved(double[] point, int direction, double distance) {
        double[] moved = point.clone();
        for (int k : directions) {
            moved[k] += k == direction ? distance : 0.137 * Math.abs(distance) * (point[k] < 0.5 ? 1 : -1);
        }
        return moved;
    }

    /**
     * The largest growth that is accepted at a point. 1/distance is too strong along a line, but not on a side
     * where the test functions vanish, nor at a single point.
     */
    private double tolerated(double[] point) {
        double[] again = moved(point, directions[0], point[directions[0]] < 0.5 ? 0.01 : -0.01);
        if (directions.length > 1
                && descend(again, 0.002)
                && Arrays.stream(directions).allMatch(k -> Math.abs(again[k] - point[k]) < NEAR)) {
            return 1.9;
        }
        return Arrays.stream(directions).anyMatch(k -> box.get(k).isZeroAt(point[k])) ? 1.45 : 0.95;
    }
}
