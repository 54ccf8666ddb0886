/** The language of formulas and MATRIX texts. */
@NullMarked
package rankone.formula;

import org.jspecify.annotations.NullMarked;
