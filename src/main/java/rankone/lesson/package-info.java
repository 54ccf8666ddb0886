/** The lessons that come with the program. */
@org.jspecify.annotations.NullMarked
package rankone.lesson;
