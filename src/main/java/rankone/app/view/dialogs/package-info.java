/** Dialogs, and the file pickers. */
@org.jspecify.annotations.NullMarked
package rankone.app.view.dialogs;
