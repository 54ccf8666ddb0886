/** Turns what the user does into changes of the model. */
@org.jspecify.annotations.NullMarked
package rankone.app.controller;
