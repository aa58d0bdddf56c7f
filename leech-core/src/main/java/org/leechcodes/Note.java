package org.leechcodes;

/**
 * A remark on input that was accepted but may have been meant another way.
 *
 * @param text one line that says how the input was taken
 * @param setting the setting that selects the other reading, or empty, as in {@link
 *     BadInputException#setting}
 * @since 0.2
 */
public record Note(String text, String setting) {}
