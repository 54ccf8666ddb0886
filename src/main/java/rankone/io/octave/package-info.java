/** Octave's text saves. */
@org.jspecify.annotations.NullMarked
package rankone.io.octave;
