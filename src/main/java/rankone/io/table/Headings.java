package rankone.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rankone.io.stream.Refusals;
import rankone.linalg.Matrix;

/**
 * Acts on what the titles, the header and the row labels of a table say about its numbers. It adds what it does or
 * doubts to {@code notes}.
 */
record Headings(TableLayout layout, List<String> notes) {
    private static final Pattern TOTAL =
            Pattern.compile("(?:(?:grand|row|column) |sub-?)?(?:totals?|sums?):?", Pattern.CASE_INSENSITIVE);

    private static final Pattern FACTOR = Pattern.compile(
            "(?i)\\b10 ?(?:\\^|\\*\\*|[⁻¹²³⁴-⁹])|[×*] ?1(?:e[-+]?\\d|0)|\\bx ?1(?:e[-+]?\\d|00)|\\bin (?:thousands|millions)");

    /** Returns the matrix without its columns of totals. {@code top} holds the rows above the numbers. */
    Matrix apply(Matrix matrix, List<TableRow> top) {
        top.forEach(this::noteFactor);
        if (layout.header()) {
            noteDates(top.get(top.size() - 1));
        }
        Matrix kept = layout.header() ? withoutTotals(matrix, top) : matrix;
        if (layout.header() || layout.labels()) {
            noteSum(kept.rows(), kept.columns(), kept::get, "row");
            noteSum(kept.columns(), kept.rows(), (j, i) -> kept.get(i, j), "column");
        }
        return kept;
    }

    /**
     * Whether a row is a spreadsheet's row of totals. That is no part of the matrix, and would add a row that depends
     * on the others.
     */
    boolean isTotal(TableRow row) {
        return layout.labels()
                && TOTAL.matcher(row.cell(layout.indent()).text()).matches();
    }

    /**
     * Drops each column that a row of the header calls a total. Such a row may lack a cell above the labels, so its
     * cells are counted from the right.
     */
    private Matrix withoutTotals(Matrix matrix, List<TableRow> header) {
        List<Integer> kept = new ArrayList<>();
        for (int j = 0; j < matrix.columns(); j++) {
            int fromRight = matrix.columns() - j;
            Optional<String> total = header.stream()
                    .filter(row -> row.width() >= matrix.columns())
                    .map(row -> row.cell(row.width() - fromRight).text())
                    .filter(TOTAL.asMatchPredicate())
                    .findFirst();
            if (total.isEmpty() || (fromRight == 1 && kept.isEmpty())) {
                kept.add(j);
            } else {
                notes.add((fromRight == 1 ? "Skipped the last column, " : "Skipped a column of totals, ")
                        + Refusals.quote(total.get()) + ".");
            }
        }
        return kept.size() == matrix.columns()
                ? matrix
                : Matrix.of(matrix.rows(), kept.size(), (i, j) -> matrix.get(i, kept.get(j)));
    }

    /** Points out a last row or column that is the sum of the others, under a label that does not say so in English. */
    private void noteSum(int count, int length, Matrix.Entry entry, String what) {
        if (count > 2
                && length > 1
                && IntStream.range(0, length)
                        .allMatch(k -> Math.abs(IntStream.range(0, count - 1)
                                                .mapToDouble(line -> entry.at(line, k))
                                                .sum()
                                        - entry.at(count - 1, k))
                                < 1e-9 * Math.abs(entry.at(count - 1, k)))) {
            notes.add(
                    "The last " + what
                            + " is the sum of the others, and was read as data. If it is a total, delete it or label it Total.");
        }
    }

    /** Points out a column of plain numbers whose header says that they are dates. */
    private void noteDates(TableRow header) {
        header.from(layout.left()).stream()
                .map(Cell::text)
                .filter(name -> name.matches("(?i)date|datum|day|time ?stamp"))
                .findFirst()
                .ifPresent(name -> notes.add("Read the column " + Refusals.quote(name)
                        + " as numbers. If it only labels the rows, delete it."));
    }

    /** Points out a title or a header that seems to scale the numbers. */
    private void noteFactor(TableRow row) {
        String words = row.cells().stream()
                .map(Cell::text)
                .collect(Collectors.joining(" "))
                .strip();
        if (FACTOR.matcher(words).find()) {
            notes.add("The line " + Refusals.quote(words)
                    + " seems to give a factor. The numbers were not multiplied by it.");
        }
    }
}
