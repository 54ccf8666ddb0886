package rankone;

/**
 * A value, such as a seed made by hand, that a text setting can hold together with its text. The text then need not be parsed
 * again.
 */
public interface TextValue {
    /** The text that reads back as this value. */
    String text();
}
