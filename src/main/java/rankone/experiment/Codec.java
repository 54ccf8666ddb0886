package rankone.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import rankone.InputException;
import rankone.Numbers;
import rankone.Spelling;
import rankone.formula.MatrixLiteral;

/**
 * How the values of a setting are typed and written.
 *
 * @param parse checks the text, and throws {@link InputException} if it is wrong
 * @param check does the same for a value, and returns it as {@code parse} would
 * @param choices every value, if there are few; otherwise empty
 */
public record Codec<T>(
        Kind kind, Function<String, T> parse, UnaryOperator<T> check, Function<T, String> format, List<T> choices) {
    /** A codec that checks a value by writing it and parsing the text. */
    public Codec(Kind kind, Function<String, T> parse, Function<T, String> format, List<T> choices) {
        this(kind, parse, value -> parse.apply(format.apply(value)), format, choices);
    }

    /** The JSON type of a value. */
    public enum Kind {
        INTEGER,
        REAL,
        FLAG,
        TEXT,
        INDICES
    }

    /** The word for a constant in flags and files: FIXED_POINT is fixed-point. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> Codec<E> choice(Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        return new Codec<>(
                Kind.TEXT,
                text -> choices.stream()
                        .filter(choice -> word(choice).equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> new InputException(InputException.quote(text) + " is not one of "
                                + choices.stream().map(Codec::word).collect(Collectors.joining(", ")) + "."
                                + Spelling.hint(
                                        text, choices.stream().map(Codec::word).toList()))),
                choice -> choice,
                Codec::word,
                choices);
    }

    public static Codec<Integer> integer(int least, int most) {
        return new Codec<>(
                Kind.INTEGER,
                text -> whole(text, least, most),
                value -> whole(value, value.toString(), least, most),
                String::valueOf,
                List.of());
    }

    public static int whole(String text, int least, int most) {
        return whole(number(text), text, least, most);
    }

    private static int whole(double value, String text, int least, int most) {
        if (value != Math.rint(value)) {
            throw new InputException(InputException.quote(text) + " is not a whole number.");
        }
        if (value < least) {
            throw new InputException(InputException.quote(text) + " is too small: the least is " + least + ".");
        }
        if (value > most) {
            throw new InputException(InputException.quote(text) + " is too large: the limit is " + most + ".");
        }
        return (int) value;
    }

    /** A codec of real numbers that pass a test. {@code demand} completes "… is not", such as "above zero". */
    public static Codec<Double> real(DoublePredicate test, String demand) {
        BiFunction<Double, String, Double> check = (value, text) -> {
            if (!Double.isFinite(value) || !test.test(value)) {
                throw new InputException(InputException.quote(text) + " is not " + demand + ".");
            }
            return value + 0.0;
        };
        return new Codec<>(
                Kind.REAL,
                text -> check.apply(number(text), text),
                value -> check.apply(value, Numbers.exact(value)),
                Numbers::exact,
                List.of());
    }

    private static double number(String text) {
        if (text.matches("[-+]?\\d+,\\d+")) {
            throw new InputException(InputException.quote(text)
                    + " has a comma. Write decimals with a point, and no thousands separator.");
        }
        return MatrixLiteral.number(text);
    }

    public static Codec<Boolean> flag() {
        return new Codec<>(
                Kind.FLAG,
                text -> switch (text) {
                    case "true", "on" -> true;
                    case "false", "off" -> false;
                    default -> throw new InputException(InputException.quote(text) + " is neither true nor false.");
                },
                value -> value,
                String::valueOf,
                List.of());
    }

    /**
     * A codec of text. The text is checked only when the problem is built, since its meaning depends on other settings.
     */
    public static Codec<String> text() {
        return new Codec<>(Kind.TEXT, text -> text, String::strip, text -> text, List.of());
    }

    /** A codec of lists of different whole numbers from 1, typed as 1,3 or as none. */
    public static Codec<List<Integer>> indices(int most) {
        return new Codec<>(
                Kind.INDICES,
                text -> text.isEmpty() || text.equals(Settings.NONE)
                        ? List.of()
                        : Arrays.stream(text.split("[,\\s]+", -1))
                                .map(part -> whole(part, 1, most))
                                .distinct()
                                .toList(),
                values -> values.isEmpty()
                        ? Settings.NONE
                        : values.stream().map(String::valueOf).collect(Collectors.joining(",")),
                List.of());
    }
}
