package rankone;

/** A value that a text setting spells, such as a formula. It can be passed on whole, and need not be read again. */
public interface Spelled {
    /** The text that reads back as this value. */
    String text();
}
