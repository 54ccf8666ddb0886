package rankone.formula;

import java.util.List;

/** The syntax tree of a formula or a MATRIX, as it was written. Each part knows where it starts in the text. */
sealed interface Syntax {
    int at();

    /** A number. {@code end} is where its digits end; it is {@code at} for one that has none, such as the 2 of x². */
    record Numeral(int at, int end, double value) implements Syntax {}

    record Name(int at, String name) implements Syntax {}

    /** A function, or an operator under its symbol. */
    record Call(int at, String name, List<Syntax> arguments) implements Syntax {
        Syntax first() {
            return arguments.get(0);
        }

        Syntax last() {
            return arguments.get(arguments.size() - 1);
        }
    }

    /** A list of rows: what stands in square brackets, or is separated by commas or semicolons. */
    record Rows(int at, List<List<Syntax>> rows) implements Syntax {
        List<Syntax> entries() {
            return rows.stream().flatMap(List::stream).toList();
        }
    }

    record File(int at, MatrixSpec.FromFile file) implements Syntax {}
}
