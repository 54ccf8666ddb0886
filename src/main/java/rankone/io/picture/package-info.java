/** Pictures as matrices, and PNGs that carry a text. */
@org.jspecify.annotations.NullMarked
package rankone.io.picture;
