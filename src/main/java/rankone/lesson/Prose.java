package rankone.lesson;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Splits a lesson's text into words, formulas between dollar signs, bold words and links. Signs that could as well be a
 * price or a power stay text.
 */
public final class Prose {
    /** The most formulas in one paragraph. The rest stays text, so that a file cannot keep the typesetter busy. */
    private static final int MOST_FORMULAS = 40;

    /** A formula has no space just inside its signs and no digit after them, so that "$5 and $10" stays text. */
    private static final String INLINE = "\\$([^\\s$][^$\\n]{0,400}+)(?<![\\s\\\\])\\$";

    /** Double signs may have space inside them, if what they hold has a sign of mathematics. */
    private static final String DISPLAYED =
            "\\$\\$((?=[^$]{0,2000}?[\\\\^_=+<>])[^$]{1,2000}+|[^\\s$][^$\\n]{0,400}+(?<!\\s))(?<!\\\\)\\$\\$";

    private static final Pattern FORMULA =
            Pattern.compile("(?<![\\\\$])(?:" + DISPLAYED + "|" + INLINE + ")(?![\\d$])");

    /** Stands for each character of a formula while bold words and links are looked for. */
    private static final String MASK = "\uFFFC";

    /** The stars touch the words inside them and nothing outside, so that "2**3 and 4**5" stays text. */
    private static final Pattern BOLD = Pattern.compile(
            "(?<![\\p{L}\\p{N}*)\\]\\\\\uFFFC])\\*\\*(?=[^\\s*])(.{1,1000}?)(?<=[^\\s*])\\*\\*(?![\\p{L}\\p{N}*(])");

    /** An address may hold brackets in pairs, as many a DOI does. */
    private static final String ADDRESS =
            "(?i:https?)://(?:[^\\s()<>\"“”*\uFFFC]{1,500}+|\\([^\\s()\uFFFC]{0,100}+\\)){1,20}+";

    private static final Pattern LINK =
            Pattern.compile("\\[([^\\[\\]\\n]{1,400}+)]\\((" + ADDRESS + ")\\)|(?<![\\p{L}\\p{N}])" + ADDRESS);

    /** What a part of a text is. */
    public enum Kind {
        WORDS,
        FORMULA,
        /** A formula on a line of its own. */
        DISPLAYED
    }

    /**
     * A stretch of words, or a formula in TeX.
     *
     * @param link the page on the web that it leads to, if any
     */
    public record Part(
            String text, Kind kind, boolean bold, @Nullable URI link) {
        public boolean isFormula() {
            return kind != Kind.WORDS;
        }
    }

    private final String text;
    private final List<MatchResult> formulas;
    private final String masked;
    private final List<Part> parts = new ArrayList<>();

    private Prose(String text) {
        this.text = text;
        formulas = FORMULA.matcher(text).results().limit(MOST_FORMULAS).toList();
        StringBuilder rest = new StringBuilder(text);
        formulas.forEach(found -> rest.replace(found.start(), found.end(), MASK.repeat(found.end() - found.start())));
        masked = rest.toString();
    }

    /** The parts of a paragraph, in their order. A dollar sign after a backslash is an ordinary one. */
    public static List<Part> parts(String text) {
        Prose prose = new Prose(text);
        int end = 0;
        for (MatchResult bold : BOLD.matcher(prose.masked).results().toList()) {
            prose.addWithLinks(end, bold.start(), false);
            prose.addWithLinks(bold.start(1), bold.end(1), true);
            end = bold.end();
        }
        prose.addWithLinks(end, text.length(), false);
        return List.copyOf(prose.parts);
    }

    /** The paragraphs of a text. Each line is one, except that a displayed formula may take several lines. */
    public static List<String> paragraphs(String text) {
        return FORMULA.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group().replaceAll("\\R", " ")))
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }

    /** The text for a place where nothing can be typeset, such as a list, a message or a terminal. */
    public static String plain(String text) {
        return parts(text).stream()
                .map(part -> part.isFormula() ? PlainTex.of(part.text()) : part.text())
                .collect(Collectors.joining());
    }

    /** The address, if it is that of a page on the web. No other kind may be opened from a lesson. */
    public static Optional<URI> webAddress(String address) {
        try {
            return Optional.of(new URI(address))
                    .filter(uri ->
                            address.matches("(?i)https?://.*") && uri.getHost() != null && uri.getUserInfo() == null);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private void addWithLinks(int from, int to, boolean bold) {
        int end = from;
        for (MatchResult found : LINK.matcher(masked).region(from, to).results().toList()) {
            boolean bare = found.group(1) == null;
            // The stop that ends a sentence is no part of an address.
            String address = bare ? found.group().replaceFirst("[.,;:!?'’\\]]{1,9}$", "") : found.group(2);
            URI link = webAddress(address).orElse(null);
            if (link != null) {
                add(end, found.start(), bold, null);
                end = bare ? found.start() + address.length() : found.end();
                add(bare ? found.start() : found.start(1), bare ? end : found.end(1), bold, link);
            }
        }
        add(end, to, bold, null);
    }

    private void add(int from, int to, boolean bold, @Nullable URI link) {
        int end = from;
        for (MatchResult found : formulas) {
            if (found.start() >= from && found.end() <= to) {
                addWords(end, found.start(), bold, link);
                boolean displayed = found.group(1) != null;
                parts.add(new Part(
                        found.group(displayed ? 1 : 2), displayed ? Kind.DISPLAYED : Kind.FORMULA, bold, link));
                end = found.end();
            }
        }
        addWords(end, to, bold, link);
    }

    private void addWords(int from, int to, boolean bold, @Nullable URI link) {
        if (from < to) {
            parts.add(new Part(text.substring(from, to).replace("\\$", "$"), Kind.WORDS, bold, link));
        }
    }
}
