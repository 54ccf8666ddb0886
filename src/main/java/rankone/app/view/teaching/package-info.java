/** Lessons and help. */
@org.jspecify.annotations.NullMarked
package rankone.app.view.teaching;
