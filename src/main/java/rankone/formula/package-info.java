/** The language of formulas and MATRIX texts. */
@org.jspecify.annotations.NullMarked
package rankone.formula;
