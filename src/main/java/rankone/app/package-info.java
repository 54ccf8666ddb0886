/** Starts the window, and joins its model, view and controller. */
@org.jspecify.annotations.NullMarked
package rankone.app;
