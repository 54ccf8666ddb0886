package rankone.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rankone.Cancellation;
import rankone.InputException;

/** Cuts a text into tokens. The different spellings of MATLAB, NumPy and print become the same tokens. */
final class Lexer {
    enum Kind {
        NUMBER,
        NAME,
        FILE,
        SYMBOL,
        END
    }

    /**
     * One token.
     *
     * @param spaced whether white space comes before it
     * @param onNewLine whether a line ends before it
     */
    record Token(Kind kind, String text, int at, int end, boolean spaced, boolean onNewLine) {
        boolean is(String symbol) {
            return kind == Kind.SYMBOL && text.equals(symbol);
        }
    }

    /** A number. In 2.*x the point belongs to the operator, which matters for a matrix. */
    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d++(?:\\.(?![*/^']|\\.\\.)\\d*+)?|\\.\\d++)(?:[eE][-+−]?\\d++)?");

    private static final Pattern NAME = Pattern.compile(
            "(?:(?:np|numpy|math|scipy|torch)\\.(?:random\\.|linalg\\.)?)?+((?!π)\\p{L}(?:(?!π)[\\p{L}\\d_])*+)");
    /** The type around each number in a list that NumPy 2 prints, as in np.float64(1.5). It changes nothing. */
    private static final Pattern TYPE =
            Pattern.compile("(?:np|numpy)\\.(?:float\\d++(?=\\()|u?int\\d++(?=\\(-?\\d++\\)))");

    private static final Pattern TRUTH = Pattern.compile("(?:np|numpy)\\.(?:True|False)_");
    private static final Pattern FILE = Pattern.compile(
            "(?i)\\p{L}[\\p{L}\\d_]*+\\.(?:csv|tsv|txt|dat|mtx|npy|npz|mat|xlsx|png|jpe?g|gif|bmp|tiff?)(?:\\.gz)?+(?::\\w++)?+(?![\\w.])");
    private static final Pattern QUOTED = Pattern.compile("(?:\"[^\"]++\"|'[^']++'|“[^”]++”)(?::\\w++)?+");
    private static final Pattern SYMBOL =
            Pattern.compile("\\*\\*|\\.[*/^']|\\.T\\b|[<>=!~]=|&&|[-+*/^%@<>=&|~()\\[\\]{},;:'−–×·\u22c5÷≤≥≠’]");

    /** Spaces, a comment to the end of a line, and MATLAB's mark for a line that goes on, with any words after it. */
    private static final Pattern GAP = Pattern.compile(
            "[\\s\\p{Z}\\p{Cf}]++|(?:#|(?<=[\\s;\\]])%(?= *+\\p{L}{2,}+ ))[^\\n]*+|(?<=[^\\s\\]]\\h{0,80})\\.\\.\\.\\h*+(?:[%#][^\\n]*+|\\p{L}[^\\n\\]]*+)?+\\R");

    private static final Pattern COORDINATE = Pattern.compile("x\\d++|pi|[xyzij]");
    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("**", ".^"),
            Map.entry("&&", "&"),
            Map.entry("and", "&"),
            Map.entry("not", "~"),
            Map.entry("~=", "!="),
            Map.entry("≠", "!="),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("−", "-"),
            Map.entry("–", "-"),
            Map.entry("×", "*"),
            Map.entry("·", "*"),
            Map.entry("\u22c5", "*"),
            Map.entry("÷", "/"),
            Map.entry(".'", "'"),
            Map.entry(".T", "'"),
            Map.entry("’", "'"),
            Map.entry("{", "["),
            Map.entry("}", "]"),
            Map.entry("or", "or"));

    private final String text;
    private final Predicate<String> isVariable;
    private final List<Token> tokens = new ArrayList<>();
    private final Map<Pattern, Matcher> matchers = new HashMap<>();
    private int at;
    private boolean spaced;
    private boolean onNewLine;

    private Lexer(String text, Predicate<String> isVariable) {
        this.text = text;
        this.isVariable = isVariable;
    }

    static List<Token> tokens(String text, Predicate<String> isVariable) {
        Lexer lexer = new Lexer(text, isVariable);
        while (lexer.at < text.length()) {
            lexer.next();
        }
        lexer.add(Kind.END, "", 0);
        return lexer.tokens;
    }

    private @Nullable Matcher match(Pattern pattern) {
        Matcher matcher = matchers.computeIfAbsent(
                        pattern, absent -> pattern.matcher(text).useTransparentBounds(true))
                .region(at, text.length());
        return matcher.lookingAt() ? matcher : null;
    }

    private void add(Kind kind, String spelling, int length) {
        tokens.add(new Token(kind, spelling, at, at + length, spaced, onNewLine));
        at += length;
        spaced = false;
        onNewLine = false;
    }

    private void next() {
        Cancellation.check();
        char c = text.charAt(at);
        Matcher found;
        if ((found = match(GAP)) != null) {
            spaced = true;
            onNewLine |=
                    c != '.' && (found.group().contains("\n") || found.group().contains("\r"));
            at = found.end();
        } else if ((found = match(NUMBER)) != null) {
            add(Kind.NUMBER, found.group().replace('−', '-'), found.end() - at);
        } else if (Character.isLetter(text.codePointAt(at))) {
            word();
        } else if (!afterValue() && (found = match(QUOTED)) != null) {
            add(Kind.FILE, found.group(), found.end() - at);
        } else if (c == '²' || c == '³') {
            add(Kind.SYMBOL, "^", 0);
            add(Kind.NUMBER, c == '²' ? "2" : "3", 0);
            at++;
        } else if (text.startsWith("...", at) || "…\u22ee⋯\u22f1".indexOf(c) >= 0) {
            throw InputException.shortened();
        } else if ((found = match(SYMBOL)) != null) {
            add(Kind.SYMBOL, SPELLINGS.getOrDefault(found.group(), found.group()), found.end() - at);
        } else {
            throw new Faults(text)
                    .at(
                            at,
                            "has a "
                                    + Character.toString(text.codePointAt(at)).replaceAll("\\p{C}", "control character")
                                    + " that formulas do not use",
                            "");
        }
    }

    /** Reads a token that starts with a letter. */
    private void word() {
        Matcher found;
        if ((found = match(FILE)) != null) {
            add(Kind.FILE, found.group(), found.end() - at);
        } else if ((found = match(TYPE)) != null) {
            at = found.end();
        } else if ((found = match(TRUTH)) != null) {
            add(Kind.NUMBER, found.group().contains("True") ? "1" : "0", found.end() - at);
        } else if ((found = match(NAME)) != null) {
            name(found.group(1), found.end() - at);
        } else {
            // The only letter that starts no name is π.
            add(Kind.NAME, "pi", 1);
        }
    }

    /** Whether the last token ends a value. An apostrophe then transposes, and does not open a file's name. */
    private boolean afterValue() {
        Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        return last != null && (last.kind != Kind.SYMBOL || last.is(")") || last.is("]") || last.is("'"));
    }

    private void name(String written, int length) {
        // A single capital letter keeps its case: I is the identity, and D is not d.
        String name = written.length() > 1 || "XYZ".contains(written) ? written.toLowerCase(Locale.ROOT) : written;
        List<String> parts =
                COORDINATE.matcher(name).results().map(MatchResult::group).toList();
        if (SPELLINGS.containsKey(name)) {
            add(Kind.SYMBOL, SPELLINGS.get(name), length);
        } else if (parts.size() > 1
                && String.join("", parts).length() == length
                && parts.stream().allMatch(isVariable.or("pi"::equals))) {
            // Two tokens, so that xy^2 squares y alone.
            parts.forEach(part -> add(Kind.NAME, part, part.length()));
        } else {
            add(Kind.NAME, FormulaWords.ALIASES.getOrDefault(name, name), length);
        }
    }
}
