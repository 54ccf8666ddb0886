/** The observable state of the window, and the background tasks that compute it. It knows no view. */
@org.jspecify.annotations.NullMarked
package rankone.app.model;
