package rankone.export;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import rankone.InputException;
import rankone.Numbers;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.store.FigureChoices;
import rankone.render.ExportOptions;
import rankone.render.file.FileType;

/**
 * The choices in the export dialog, as the texts of its fields by name. A field that is absent or blank leaves the
 * choice to the program.
 */
public record ExportRequest(Map<String, String> texts) {
    public static final String TYPE = "type";
    public static final String SCOPE = "scope";

    /** What is exported. */
    public enum Scope {
        PLOT,
        TAB,
        ALL,
        FRAMES
    }

    /** Sizes for the places where figures go. */
    public enum Preset {
        SLIDE("1920x1080px", 144),
        PAPER("8.5x6.8cm", 600),
        POSTER("30x22.5cm", 300);
        private final String dimensions;
        private final int dpi;

        Preset(String dimensions, int dpi) {
            this.dimensions = dimensions;
            this.dpi = dpi;
        }

        public Map<String, String> texts() {
            return Map.of(
                    ExportSettings.DIMENSIONS.name(),
                    dimensions,
                    ExportSettings.DPI.name(),
                    String.valueOf(dpi),
                    ExportSettings.TYPE_SIZE.name(),
                    "");
        }
    }

    public static final ExportRequest FIRST = new ExportRequest(Preset.SLIDE.texts());

    public ExportRequest with(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(texts);
        all.putAll(more);
        return new ExportRequest(Map.copyOf(all));
    }

    public ExportRequest with(String name, String text) {
        return with(Map.of(name, text));
    }

    public String text(String name) {
        return texts.getOrDefault(name, "");
    }

    /**
     * The constant that a field names. A word that is not known, as in preferences from another release, gives the
     * first constant.
     */
    public <E extends Enum<E>> E choice(String name, Class<E> kind) {
        return Arrays.stream(kind.getEnumConstants())
                .filter(each -> Codec.word(each).equals(text(name)))
                .findFirst()
                .orElse(kind.getEnumConstants()[0]);
    }

    public FileType type() {
        return choice(TYPE, FileType.class);
    }

    /** What is exported. A GIF is always of one plot. */
    public Scope scope() {
        return type() == FileType.GIF ? Scope.PLOT : choice(SCOPE, Scope.class);
    }

    /** Only the fields that speak of one figure, or only the others. */
    public Map<String, String> part(boolean ofFigure) {
        return texts.entrySet().stream()
                .filter(entry -> ofFigure
                        == ExportSettings.OF_FIGURE.stream()
                                .anyMatch(setting -> setting.name().equals(entry.getKey())))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The choices for the file to carry. */
    public FigureChoices carried() {
        Map<String, String> carried = new HashMap<>(choices().texts());
        if (scope() == Scope.TAB) {
            carried.put(SCOPE, text(SCOPE));
        }
        return new FigureChoices(carried);
    }

    /**
     * The fields that give an exported figure again. Every field has a text, so that nothing is left over from the last
     * export.
     */
    public static Map<String, String> fieldsOf(FigureChoices choices, FileType type) {
        Map<String, String> carried = choices.texts();
        Map<String, String> fields =
                new HashMap<>(Map.of(TYPE, Codec.word(type), SCOPE, carried.getOrDefault(SCOPE, "")));
        ExportSettings.ALL.forEach(setting -> fields.put(
                setting.name(),
                carried.getOrDefault(setting.name(), "").replaceFirst("^" + ExportSettings.AUTO + "$", "")));
        try {
            String dimensions = fields.getOrDefault(ExportSettings.DIMENSIONS.name(), "");
            if (dimensions.isEmpty()) {
                // The dialog has no field for a scale, so it is given the size that came of it.
                ExportOptions options = PageSize.options(carried, type);
                fields.put(ExportSettings.DIMENSIONS.name(), options.pixelWidth() + "x" + options.pixelHeight() + "px");
                fields.put(ExportSettings.DPI.name(), Numbers.exact(options.dpi()));
            } else {
                fields.put(
                        ExportSettings.DIMENSIONS.name(),
                        PageSize.parse(dimensions).inDialog());
            }
        } catch (InputException e) {
            // The dialog has a size of its own for one that it cannot show.
            fields.put(ExportSettings.DIMENSIONS.name(), "");
        }
        return fields;
    }

    private Change choices() {
        Map<String, String> given = new HashMap<>(scope() == Scope.ALL ? part(false) : texts);
        given.values().removeIf(String::isBlank);
        return ExportSettings.choices(given)
                .filter(setting -> type() != FileType.GIF || !setting.equals(ExportSettings.TRANSPARENT));
    }

    public ExportOptions options() {
        return PageSize.options(choices(), 768, 432, 2.5);
    }

    public Edits edits() {
        return new Edits(choices());
    }
}
