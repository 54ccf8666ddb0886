/** Kernels and factorisations that EJML lacks or does too slowly. */
@org.jspecify.annotations.NullMarked
package rankone.linalg;
