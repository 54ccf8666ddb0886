package rankone.experiment;

import rankone.io.stream.Imported;

/**
 * The contents of a file that a setting names. They are saved with the experiment, which therefore no longer needs the
 * file.
 *
 * @param name the file as the setting's text names it
 */
public record Embedded(String name, Imported contents) {}
