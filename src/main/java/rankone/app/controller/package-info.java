/** Turns what the user does into changes of the model. */
@NullMarked
package rankone.app.controller;

import org.jspecify.annotations.NullMarked;
