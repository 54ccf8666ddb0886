/**
 * The window's nodes and layout, bound to the model. A view changes nothing; it reports what the user does to {@link
 * rankone.app.view.controls.Actions}.
 */
@org.jspecify.annotations.NullMarked
package rankone.app.view;
