/** Pictures of the terms and of their sum. */
@org.jspecify.annotations.NullMarked
package rankone.figure.terms;
