package rankone.formula;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import rankone.InputException;
import rankone.Limits;
import rankone.Numbers;

/** Reads a vector field: a formula for each direction, as in (y, −x), [1 0] or y; −x, a name, or sums and multiples. */
public final class FieldGrammar {
    private static final List<String> NAMES = List.of("wind", "shear", "vortex");

    private final Formulas formulas;
    private final int order;

    private FieldGrammar(String text, int order) {
        this.formulas = Formulas.inSpace(text, order, NAMES);
        this.order = order;
    }

    public static List<Formula> parse(String text, int order) {
        FieldGrammar grammar = new FieldGrammar(text, order);
        // Each of many components may be a short formula.
        if (text.length() > order * Limits.FORMULA_LENGTH) {
            grammar.formulas.checkLength();
        }
        return grammar.field(grammar.formulas.parse()).stream().map(Formula::of).toList();
    }

    private static boolean isField(Syntax part) {
        if (part instanceof Syntax.Call call) {
            for (Syntax argument : call.arguments()) {
                if (isField(argument)) {
                    return true;
                }
            }
        }
        return part instanceof Syntax.Rows || (part instanceof Syntax.Name name && NAMES.contains(name.name()));
    }

    private List<Expression> field(Syntax part) {
        if (!isField(part) || part instanceof Syntax.Rows) {
            List<Expression> components = (part instanceof Syntax.Rows rows ? rows.entries() : List.of(part))
                    .stream().map(formulas::of).toList();
            if (components.size() != order) {
                throw new InputException("The field has " + Numbers.count(components.size(), "component")
                        + ", but there are " + order + " dimensions. Give one for each, as in (0.5-y, x-0.5).");
            }
            return components;
        }
        return part instanceof Syntax.Name name ? named(name) : combined((Syntax.Call) part);
    }

    private List<Expression> named(Syntax.Name part) {
        if (part.name().equals("wind")) {
            return Collections.nCopies(order, new Expression.Constant(1));
        }
        if (order > 2) {
            throw new InputException(
                    "In three or more dimensions the field must be constant: wind, or numbers as in 1; 0; 2.");
        }
        return parse(part.name().equals("shear") ? "y - 0.5; 0" : "0.5 - y; x - 0.5", 2).stream()
                .map(Formula::expression)
                .toList();
    }

    private List<Expression> combined(Syntax.Call call) {
        String name = call.name().replace(".", "");
        if (call.arguments().size() == 1 && List.of("+", "-", "'", "array").contains(name)) {
            return field(call.first()).stream()
                    .map(part -> name.equals("-") ? new Expression.Unary(name, x -> -x, part) : part)
                    .toList();
        }
        boolean left = isField(call.first());
        boolean right = isField(call.last());
        boolean valid = switch (name) {
            case "+", "-" -> left && right;
            case "*" -> left != right;
            case "/" -> !right;
            default -> false;
        };
        if (!valid) {
            throw formulas.faults()
                    .at(
                            call,
                            "does something that a field does not allow",
                            "Fields can be added, and multiplied by a number or a formula.");
        }
        List<Expression> first = left ? field(call.first()) : Collections.nCopies(order, formulas.of(call.first()));
        List<Expression> second = right ? field(call.last()) : Collections.nCopies(order, formulas.of(call.last()));
        return IntStream.range(0, order)
                .<Expression>mapToObj(k -> Expression.Binary.of(name, first.get(k), second.get(k)))
                .toList();
    }
}
