package rankone.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EmptyStackException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;
import rankone.InputException;
import rankone.Limits;

/** Reads a formula with exp4j, after refusing what exp4j would misread: it takes x10 for x1·0, and sin x + 1 for sin(x + 1). */
final class FormulaParser {
    private static final Pattern WORD =
            Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?|(\\p{L}[\\p{L}\\d_]*+)(\\s*+\\()?");
    private static final int OUTSIDE = -1;

    private final String text;
    private final Map<String, Integer> variables;
    private final String allowed;
    private final int directions;
    private int numerals;

    /**
     * @param allowed the variables, as a message lists them
     * @param directions how many variables {@code sum} and {@code prod} range over; 0 if they are not available
     */
    FormulaParser(String text, Map<String, Integer> variables, String allowed, int directions) {
        if (text.length() > Limits.FORMULA_LENGTH) {
            throw new InputException("The formula has " + text.length() + " characters, but the limit is "
                    + Limits.FORMULA_LENGTH + ".");
        }
        this.text = text.strip()
                .replace('−', '-')
                .replace('×', '*')
                .replace('·', '*')
                .replace("π", " pi ")
                .replace("²", "^2")
                .replace("**", "^")
                .replace(".*", "*")
                .replace("./", "/")
                .replace(".^", "^");
        this.variables = variables;
        this.allowed = allowed;
        this.directions = directions;
    }

    Expression parse() {
        if (text.isBlank()) {
            throw new InputException("The formula is empty.");
        }
        checkBrackets();
        checkWords();
        Deque<IntFunction<Expression>> stack = new ArrayDeque<>();
        for (Token token : tokens()) {
            stack.push(read(token, stack));
        }
        if (stack.size() != 1) {
            throw refusal("has a comma or an argument too many, or nothing in its brackets");
        }
        return stack.pop().apply(OUTSIDE);
    }

    /** The text in pieces, of which those at odd places are its numbers. */
    List<String> pieces() {
        List<String> pieces = new ArrayList<>();
        int end = 0;
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            if (word.group(1) == null) {
                pieces.addAll(List.of(text.substring(end, word.start()), word.group()));
                end = word.end();
            }
        }
        pieces.add(text.substring(end));
        return pieces;
    }

    private void checkBrackets() {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth < 0) {
                throw refusal("has a ) with no ( before it");
            }
            if (depth > Limits.NESTING) {
                throw refusal("is nested more than " + Limits.NESTING + " deep, which is the limit");
            }
            if (!Character.isLetter(c) && !Character.isWhitespace(c) && "0123456789_.,()+-*/^%<>=".indexOf(c) < 0) {
                throw refusal("has a " + Character.toString(text.codePointAt(i)) + ", which formulas do not use");
            }
        }
        if (depth > 0) {
            throw refusal("has a ( that is never closed");
        }
    }

    private void checkWords() {
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            String name = word.group(1);
            if (name == null || variables.containsKey(name) || FormulaWords.CONSTANTS.containsKey(name)) {
                continue;
            }
            if (!FormulaWords.isFunction(name) || (directions == 0 && FormulaWords.FOLDS.containsKey(name))) {
                throw refusal("uses the unknown " + (word.group(2) == null ? "name" : "function") + " “" + name
                        + "”. It may use " + allowed + "pi, and functions such as sin, exp, sqrt and abs");
            }
            if (word.group(2) == null) {
                throw refusal("needs brackets after " + name + ", as in " + name + "(x)");
            }
        }
    }

    private Token[] tokens() {
        Map<String, Function> functions = new HashMap<>();
        Stream.of(FormulaWords.UNARY, FormulaWords.BINARY, FormulaWords.FOLDS)
                .flatMap(words -> words.keySet().stream())
                .filter(name -> Character.isLetter(name.charAt(0)))
                .forEach(name -> functions.put(name, new Named(name)));
        Map<String, Operator> operators = new HashMap<>();
        FormulaWords.COMPARISONS.forEach(symbol -> operators.put(symbol, new Comparison(symbol)));
        Set<String> names = new HashSet<>(variables.keySet());
        names.addAll(FormulaWords.CONSTANTS.keySet());
        if (Pattern.compile("(?<![<>=])=(?!=)|[<>=]==").matcher(text).find()) {
            throw refusal("has an =. Give only the right-hand side, or == to compare");
        }
        try {
            return ShuntingYard.convertToRPN(text, functions, operators, names, true);
        } catch (IllegalArgumentException | EmptyStackException | NullPointerException e) {
            // exp4j reports an operator out of place as a null pointer.
            throw refusal("has a number, an operator or a comma out of place");
        }
    }

    /** A part of the formula, as a function of the direction that a surrounding sum or prod has reached. */
    private IntFunction<Expression> read(Token token, Deque<IntFunction<Expression>> stack) {
        if (token instanceof NumberToken number) {
            int numeral = numerals++;
            return direction -> new Expression.Constant(number.getValue(), numeral);
        }
        if (token instanceof VariableToken variable) {
            String name = variable.getName();
            Integer index = variables.get(name);
            return direction -> index == null
                    ? new Expression.Constant(Objects.requireNonNull(FormulaWords.CONSTANTS.get(name)))
                    : new Expression.Variable(direction != OUTSIDE && name.equals("x") ? direction : index);
        }
        if (token instanceof FunctionToken function) {
            return call(function.getFunction().getName(), function.getFunction().getNumArguments(), stack);
        }
        Operator operator = ((OperatorToken) token).getOperator();
        return call(operator.getSymbol(), operator.getNumOperands(), stack);
    }

    private IntFunction<Expression> call(String name, int arguments, Deque<IntFunction<Expression>> stack) {
        if (stack.size() < arguments) {
            throw refusal("lacks a value: " + name + " takes " + arguments);
        }
        IntFunction<Expression> last = stack.pop();
        if (arguments == 2) {
            IntFunction<Expression> first = stack.pop();
            return direction -> Expression.Binary.of(name, first.apply(direction), last.apply(direction));
        }
        String join = FormulaWords.FOLDS.get(name);
        if (join == null) {
            DoubleUnaryOperator function = Objects.requireNonNull(FormulaWords.UNARY.get(name));
            return direction -> new Expression.Unary(name, function, last.apply(direction));
        }
        return direction -> {
            if (direction != OUTSIDE) {
                throw refusal("has a sum or prod inside another");
            }
            return IntStream.range(0, directions)
                    .mapToObj(last)
                    .reduce((a, b) -> Expression.Binary.of(join, a, b))
                    .orElseThrow();
        };
    }

    private InputException refusal(String fault) {
        return new InputException("The formula " + InputException.quote(text) + " " + fault + ".");
    }

    /** A function as exp4j's parser needs it; exp4j never evaluates it. */
    private static final class Named extends Function {
        Named(String name) {
            super(name, FormulaWords.BINARY.containsKey(name) ? 2 : 1);
        }

        @Override
        public double apply(double... arguments) {
            throw new UnsupportedOperationException();
        }
    }

    /** Likewise for an operator. */
    private static final class Comparison extends Operator {
        Comparison(String symbol) {
            super(symbol, 2, true, Operator.PRECEDENCE_ADDITION - 1);
        }

        @Override
        public double apply(double... arguments) {
            throw new UnsupportedOperationException();
        }
    }
}
