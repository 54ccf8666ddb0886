package rankone.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A parsed formula. It is a tree, since separation, typesetting and the search for poles need its structure. */
sealed interface Expression {
    int NONE = -1;
    int SEVERAL = -2;

    double at(double[] variables);

    /** The one variable that this depends on, or {@link #NONE} or {@link #SEVERAL}. */
    int variable();

    /** This expression and all its parts. */
    default Stream<Expression> parts() {
        List<Expression> all = new ArrayList<>(List.of(this));
        for (int k = 0; k < all.size(); k++) {
            all.addAll(
                    all.get(k) instanceof Binary binary
                            ? List.of(binary.left, binary.right)
                            : all.get(k) instanceof Unary unary ? List.of(unary.argument) : List.of());
        }
        return all.stream();
    }

    /** Returns this expression in variables that run from 0 to 1 while its own run through these intervals. */
    default Expression onUnitCube(List<Interval> intervals) {
        return withLeaves(leaf -> {
            Interval interval = leaf instanceof Variable ? intervals.get(leaf.variable()) : Interval.UNIT;
            return interval.equals(Interval.UNIT)
                    ? leaf
                    : Binary.of(
                            "+", new Constant(interval.from()), Binary.of("*", new Constant(interval.length()), leaf));
        });
    }

    /** Returns this expression with each of its numbers and variables replaced. */
    private Expression withLeaves(UnaryOperator<Expression> change) {
        if (this instanceof Unary unary) {
            return new Unary(unary.name, unary.function, unary.argument.withLeaves(change));
        }
        if (this instanceof Binary binary) {
            return Binary.of(binary.name, binary.left.withLeaves(change), binary.right.withLeaves(change));
        }
        return change.apply(this);
    }

    /**
     * A number. {@code numeral} is where it was written in the formula; {@link #NONE} for a constant without digits.
     */
    record Constant(double value, int numeral) implements Expression {
        Constant(double value) {
            this(value, NONE);
        }

        @Override
        public double at(double[] variables) {
            return value;
        }

        @Override
        public int variable() {
            return NONE;
        }
    }

    record Variable(int variable) implements Expression {
        @Override
        public double at(double[] variables) {
            return variables[variable];
        }
    }

    record Unary(String name, DoubleUnaryOperator function, Expression argument) implements Expression {
        @Override
        public double at(double[] variables) {
            return function.applyAsDouble(argument.at(variables));
        }

        @Override
        public int variable() {
            return argument.variable();
        }
    }

    record Binary(String name, DoubleBinaryOperator function, Expression left, Expression right, int variable)
            implements Expression {
        static Binary of(String name, Expression left, Expression right) {
            int first = left.variable();
            int second = right.variable();
            int both = first == NONE || first == second ? second : second == NONE ? first : SEVERAL;
            return new Binary(name, Objects.requireNonNull(FormulaWords.BINARY.get(name)), left, right, both);
        }

        @Override
        public double at(double[] variables) {
            return function.applyAsDouble(left.at(variables), right.at(variables));
        }
    }
}
