package rankone.experiment.offer;

import java.util.function.UnaryOperator;
import rankone.linalg.Matrix;

/**
 * A matrix that one kind of problem makes from its sum, and that can be saved in place of the sum's own numbers.
 *
 * @param word its flag on the command line, without the dashes
 * @param label its item in the window's menus
 * @param help says what the flag writes
 * @param variable its name within a file
 */
public record DerivedMatrix(String word, String label, String help, String variable, UnaryOperator<Matrix> fromSum) {}
