package rankone.experiment;

/**
 * Something that the user should know about a setting.
 *
 * @param warning whether it puts the result in doubt
 */
public record Note(Setting<?> setting, String text, boolean warning) {}
