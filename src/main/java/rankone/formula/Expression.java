package rankone.formula;

import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A parsed formula. exp4j's own evaluator throws on division by zero and hides the structure that separation needs. */
sealed interface Expression {
    int NONE = -1;
    int SEVERAL = -2;

    double at(double[] variables);

    /** The one variable that this depends on, or {@link #NONE} or {@link #SEVERAL}. */
    int variable();

    record Constant(double value) implements Expression {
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
