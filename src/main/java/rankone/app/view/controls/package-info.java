/** What the parts of the window share: the actions, and the controls that ask for them. */
@org.jspecify.annotations.NullMarked
package rankone.app.view.controls;
