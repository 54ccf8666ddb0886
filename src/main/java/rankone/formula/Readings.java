package rankone.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.InputException;
import rankone.formula.Lexer.Kind;
import rankone.formula.Lexer.Token;

/**
 * Finds the spellings by which people mean two things, and says how each was read. The grammar reads them as every release
 * has, so a saved formula keeps its value.
 */
public final class Readings {
    private static final int MOST = 3;

    /** Fortran's and MATLAB's way to write a power of ten. */
    private static final Pattern D_EXPONENT =
            Pattern.compile("(?<![\\w.])(\\d++\\.?\\d*+|\\.\\d++)d([-+−]\\d++)(?![\\w.])");

    private final String text;
    private final List<Token> tokens;

    private Readings(String text) {
        this.text = text;
        tokens = Lexer.tokens(text, name -> true);
    }

    /** A sentence for each such spelling in a formula, a field or a matrix. A text that is none of these has none. */
    public static List<String> of(String text) {
        try {
            Readings readings = new Readings(text);
            Stream<String> products = IntStream.range(1, readings.tokens.size() - 1)
                    .mapToObj(readings::ofProduct)
                    .flatMap(Optional::stream);
            return Stream.of(products, readings.ofExponentLetters(), readings.ofCommas().stream())
                    .flatMap(notes -> notes)
                    .distinct()
                    .limit(MOST)
                    .toList();
        } catch (InputException e) {
            return List.of();
        }
    }

    /** Looks at token k, which may be a division or a power with more written straight after its right-hand side. */
    private Optional<String> ofProduct(int k) {
        Token sign = tokens.get(k);
        boolean divides = sign.is("/") || sign.is("./");
        // A raised digit, as in x², has no sign of its own, and leaves no doubt.
        boolean raises = (sign.is("^") || sign.is(".^")) && sign.end() > sign.at();
        if (!divides && !raises) {
            return Optional.empty();
        }
        int start = startOfOperand(k - 1);
        int first = tokens.get(k + 1).is("-") || tokens.get(k + 1).is("+") ? k + 2 : k + 1;
        int own = divides ? endOfPower(first) : endOfOperand(first);
        if (raises && isPower(own) && !tokens.get(start).text().equals("e") && !opens(tokens.get(first))) {
            String whole = between(start, endOfPower(own + 1));
            return Optional.of(note(
                    whole,
                    between(start, k + 1) + "(" + between(k + 1, endOfPower(own + 1)) + ")",
                    "(" + between(start, own) + ")" + between(own, endOfPower(own + 1))));
        }
        int end = own;
        while (isJuxtaposed(end)) {
            end = endOfPower(end);
        }
        if (end == own || (raises && isPlainPower(start, first))) {
            return Optional.empty();
        }
        return Optional.of(note(
                between(start, end),
                "(" + between(start, own) + ")*" + between(own, end),
                between(start, k + 1) + "(" + between(k + 1, end) + ")"));
    }

    /** Whether a power is one that everybody ends where the grammar does: x^2y, or one with brackets round its exponent. */
    private boolean isPlainPower(int base, int exponent) {
        boolean exponential =
                tokens.get(base).text().equals("e") || tokens.get(base).kind() == Kind.NUMBER;
        return opens(tokens.get(exponent)) || (tokens.get(exponent).kind() == Kind.NUMBER && !exponential);
    }

    private static String note(String written, String read, String other) {
        return InputException.quote(written) + " was read as " + read + ". For " + other + ", write those brackets.";
    }

    private boolean isJuxtaposed(int k) {
        Token token = tokens.get(k);
        return !token.spaced() && (token.kind() == Kind.NAME || token.kind() == Kind.NUMBER || token.is("("));
    }

    private boolean isPower(int k) {
        return tokens.get(k).is("^") || tokens.get(k).is(".^");
    }

    private static boolean opens(Token token) {
        return token.is("(") || token.is("[");
    }

    /** The token after the number, name, call or bracket that starts at token k. */
    private int endOfOperand(int k) {
        int last = tokens.size() - 1;
        boolean called = k < last
                && FormulaWords.isFunction(tokens.get(k).text())
                && tokens.get(k).kind() == Kind.NAME
                && tokens.get(k + 1).is("(");
        int end = Math.min(last, called ? k + 1 : k);
        int depth = 0;
        while (end < last) {
            depth += nesting(tokens.get(end++));
            if (depth <= 0) {
                break;
            }
        }
        return end;
    }

    private int endOfPower(int k) {
        int end = endOfOperand(k);
        while (isPower(end)) {
            end = endOfOperand(tokens.get(end + 1).is("-") ? end + 2 : end + 1);
        }
        return end;
    }

    /** The first token of the number, name, call or bracket that ends at token k. */
    private int startOfOperand(int k) {
        int start = k;
        int depth = nesting(tokens.get(start));
        while (depth < 0 && start > 0) {
            depth += nesting(tokens.get(--start));
        }
        boolean called = start > 0
                && start < k
                && tokens.get(start - 1).kind() == Kind.NAME
                && FormulaWords.isFunction(tokens.get(start - 1).text());
        return called ? start - 1 : start;
    }

    private static int nesting(Token token) {
        return opens(token) ? 1 : token.is(")") || token.is("]") ? -1 : 0;
    }

    /** The text from one token up to another. */
    private String between(int from, int to) {
        return text.substring(tokens.get(from).at(), tokens.get(to).at()).strip();
    }

    private Stream<String> ofExponentLetters() {
        return D_EXPONENT
                .matcher(text)
                .results()
                .map(found -> InputException.quote(found.group()) + " was read as " + found.group(1) + "*d"
                        + found.group(2) + ", where d is the size. For a power of ten, write " + found.group(1) + "e"
                        + found.group(2) + ".");
    }

    /** Looks for a list in which a comma between digits may be a decimal comma, because a space separates other entries. */
    private Optional<String> ofCommas() {
        Deque<Boolean> inList = new ArrayDeque<>();
        for (int k = 0; k + 3 < tokens.size(); k++) {
            Token token = tokens.get(k);
            if (opens(token)) {
                inList.push(token.is("[") || (k > 0 && tokens.get(k - 1).text().equals("diag")));
            } else if (nesting(token) < 0) {
                inList.poll();
            } else if (Boolean.TRUE.equals(inList.peek()) && mayBeDecimal(k)) {
                String whole = between(k, k + 1);
                String fraction = tokens.get(k + 2).text();
                return Optional.of(InputException.quote(whole + "," + fraction)
                        + " was read as two numbers. For one number, write " + whole + "." + fraction + ".");
            }
        }
        return Optional.empty();
    }

    private boolean mayBeDecimal(int k) {
        if (!isDigitsAndComma(k) || isDigitsAndComma(k + 2) || (k > 1 && isDigitsAndComma(k - 2))) {
            return false;
        }
        boolean spacedAfter = startsSpacedEntry(tokens.get(k + 3).is(",") ? k + 4 : k + 3);
        int start = tokens.get(k - 1).is("-") && !tokens.get(k).spaced() ? k - 1 : k;
        boolean spacedBefore = startsSpacedEntry(start)
                && (tokens.get(start - 1).kind() == Kind.NUMBER
                        || tokens.get(start - 1).is(","));
        return spacedAfter || spacedBefore || tokens.get(k + 2).text().matches("0\\d++");
    }

    /** Whether token k starts two whole numbers that have a comma and no space between them. */
    private boolean isDigitsAndComma(int k) {
        return k + 2 < tokens.size()
                && tokens.get(k).text().matches("\\d++")
                && tokens.get(k + 1).is(",")
                && !tokens.get(k + 1).spaced()
                && !tokens.get(k + 2).spaced()
                && tokens.get(k + 2).text().matches("\\d++(?:[eE].*)?");
    }

    private boolean startsSpacedEntry(int k) {
        Token token = tokens.get(k);
        return token.spaced()
                && !token.onNewLine()
                && (token.kind() == Kind.NUMBER
                        || (token.is("-") && !tokens.get(k + 1).spaced()));
    }
}
