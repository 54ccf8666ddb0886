package rankone.plot;

import java.util.function.DoubleBinaryOperator;

/** A two-dimensional advection field, its strength included. */
public record Flow(DoubleBinaryOperator x, DoubleBinaryOperator y) {}
