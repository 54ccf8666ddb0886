package rankone.render;

import java.util.ArrayList;
import java.util.List;

/** Text broken at its spaces into lines that fit a width. */
record Paragraph(List<String> lines, Surface.Type type) {
    static Paragraph of(Surface surface, String text, Surface.Type type, double width) {
        List<String> lines = new ArrayList<>();
        for (String word : text.isBlank() ? new String[0] : text.strip().split("\\s+", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && surface.width(lines.get(last) + " " + word, type) <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.addAll(surface.width(word, type) <= width ? List.of(word) : pieces(surface, word, type, width));
            }
        }
        return new Paragraph(lines, type);
    }

    /** Breaks a word that is longer than a line, as a whole sentence in Chinese may be. */
    private static List<String> pieces(Surface surface, String word, Surface.Type type, double width) {
        List<String> pieces = new ArrayList<>();
        for (String letter : word.split("\\b{g}", -1)) {
            int last = pieces.size() - 1;
            if (last >= 0 && (letter.isEmpty() || surface.width(pieces.get(last) + letter, type) <= width)) {
                pieces.set(last, pieces.get(last) + letter);
            } else {
                pieces.add(letter);
            }
        }
        return pieces;
    }

    /** Sets a label in at most two lines, in smaller type if need be. It takes more lines rather than type under 70%. */
    static Paragraph label(Surface surface, String text, Surface.Type type, double width) {
        Paragraph label = of(surface, text, type, width);
        for (int percent = 90; percent >= 70 && label.lines.size() > 2; percent -= 10) {
            label = of(surface, text, new Surface.Type(type.size() * percent / 100, type.bold(), type.colour()), width);
        }
        return label;
    }

    double width(Surface surface) {
        return lines.stream()
                .mapToDouble(line -> surface.width(line, type))
                .max()
                .orElse(0);
    }

    /** Draws the lines upwards, from left to right, each centred on {@code middle}. */
    void drawUpwards(Surface surface, double left, double middle) {
        for (int k = 0; k < lines.size(); k++) {
            surface.text(lines.get(k), left + (k + 0.5) * type.lineHeight(), middle, type, Surface.Anchor.UPWARDS);
        }
    }

    double height() {
        return lines.size() * type.lineHeight();
    }

    void draw(Surface surface, double x, double top, Surface.Anchor anchor) {
        for (int k = 0; k < lines.size(); k++) {
            surface.text(lines.get(k), x, top + (k + 0.5) * type.lineHeight(), type, anchor);
        }
    }
}
