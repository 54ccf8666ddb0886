package rankone.formula;

import java.util.Collection;
import rankone.InputException;
import rankone.Spelling;

/** Writes the refusals of one typed text, each with the place of the fault. */
record Faults(String text) {
    private static final int SHOWN = 12;

    /**
     * Makes the refusal of a fault at this place. {@code fault} completes "The formula …", and {@code advice} is a
     * sentence or nothing.
     */
    InputException at(int place, String fault, String advice) {
        String rest = text.substring(Math.min(place, text.length()));
        String where = rest.isBlank()
                ? "at its end"
                : "at character " + (place + 1) + ", "
                        + InputException.quote(rest.length() > SHOWN ? rest.substring(0, SHOWN) + "…" : rest);
        return new InputException(
                InputException.quote(text) + " " + fault + ", " + where + "." + (advice.isEmpty() ? "" : " " + advice));
    }

    InputException at(Syntax part, String fault, String advice) {
        return at(part.at(), fault, advice);
    }

    InputException unknown(Syntax part, String kind, String name, Collection<String> known, String otherwise) {
        return at(
                part,
                "uses the unknown " + kind + " " + InputException.quote(name),
                (Spelling.hint(name, known) + " " + otherwise).strip());
    }
}
