package rankone.experiment;

import rankone.io.stream.Imported;

/**
 * The contents of a file that a setting names. They travel with the experiment, so it outlives the file.
 *
 * @param name the file as the setting's text names it
 */
public record Embedded(String name, Imported contents) {}
