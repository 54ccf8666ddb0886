/** P1 finite elements in one direction, and the writing of formulas as sums of products on their quadrature points. */
@org.jspecify.annotations.NullMarked
package rankone.elements;
