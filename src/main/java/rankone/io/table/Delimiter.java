package rankone.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rankone.Cancellation;
import rankone.io.stream.NumberText;

/** The character that separates a table's cells. Of two that fit a line equally well, the earlier is taken. */
enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' ');

    /** This many characters of a line are enough to judge it. */
    private static final int JUDGED = 2000;

    private final char symbol;

    Delimiter(char symbol) {
        this.symbol = symbol;
    }

    static Optional<Delimiter> of(char symbol) {
        return List.of(values()).stream().filter(d -> d.symbol == symbol).findFirst();
    }

    /**
     * Chooses the delimiter that makes numbers of the most lines. Each line has one vote, so that a title cannot
     * decide.
     */
    static Delimiter guess(List<String> lines) {
        Map<Delimiter, Integer> votes = new EnumMap<>(Delimiter.class);
        Delimiter leader = TAB;
        boolean spacedLine = false;
        for (String whole : lines) {
            Cancellation.check();
            String line = whole.substring(0, Math.min(whole.length(), JUDGED));
            Delimiter best = TAB;
            double bestFit = 0;
            for (Delimiter candidate : values()) {
                double fit = candidate.fit(line);
                if (fit > bestFit) {
                    best = candidate;
                    bestFit = fit;
                }
            }
            if (bestFit > 0 && best.split(line).size() > 1) {
                // A name in a header may end in a number, as in "Unnamed: 0".
                spacedLine |= best == SPACES && bestFit > 1 && (bestFit > 1.24 || !whole.equals(lines.get(0)));
                leader = votes.merge(best, 1, Integer::sum) >= votes.getOrDefault(leader, 0) ? best : leader;
            }
        }
        // Text aligned by hand mixes tabs and spaces.
        return leader == TAB && spacedLine ? SPACES : leader;
    }

    /** The share of the filled cells that are numbers, and a little more for splitting the line at all. */
    private double fit(String line) {
        List<Cell> cells = split(line);
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        long numbers = cells.stream().filter(Cell::isNumber).count();
        return numbers == 0 ? 0 : (double) numbers / (double) filled + (cells.size() > 1 ? 0.25 : 0);
    }

    /** The cells of a line, empty ones included. */
    List<Cell> split(String whole) {
        String line = withoutRowEnd(whole);
        List<Cell> cells = new ArrayList<>();
        int start = 0;
        while (start <= line.length()) {
            while (start < line.length() && isPadding(line.charAt(start))) {
                start++;
            }
            if (this == SPACES && start == line.length()) {
                break;
            }
            int close = closingQuote(line, start);
            int end = Math.max(start, close);
            while (end < line.length() && !separates(line.charAt(end))) {
                end++;
            }
            String text = NumberText.trim(line.substring(start, end));
            boolean quoted = close > start && text.length() == close - start + 1;
            cells.add(new Cell(quoted ? NumberText.trim(line.substring(start + 1, close)) : text, quoted));
            start = end + 1;
        }
        return cells;
    }

    /** Removes a semicolon from the end of a line. Rows copied from MATLAB code have one. */
    private String withoutRowEnd(String line) {
        return (this == SPACES || this == COMMA) && line.stripTrailing().endsWith(";")
                ? line.substring(0, line.lastIndexOf(';'))
                : line;
    }

    private boolean separates(char c) {
        return c == symbol || (this == SPACES && c == '\t');
    }

    private boolean isPadding(char c) {
        return NumberText.isPadding(c) && (this == SPACES || c != symbol);
    }

    /** Where the quote that opens at {@code start} closes, or −1. A doubled quote stands for one. */
    private static int closingQuote(String line, int start) {
        if (!line.startsWith("\"", start) && !line.startsWith("'", start)) {
            return -1;
        }
        char quote = line.charAt(start);
        int close = line.indexOf(quote, start + 1);
        while (close >= 0 && close + 1 < line.length() && line.charAt(close + 1) == quote) {
            close = line.indexOf(quote, close + 2);
        }
        return close;
    }
}
