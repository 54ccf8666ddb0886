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
                lines.add(word);
            }
        }
        return new Paragraph(lines, type);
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
