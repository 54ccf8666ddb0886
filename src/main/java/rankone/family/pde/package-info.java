/** Advection and diffusion on the unit cube, with finite elements. */
@org.jspecify.annotations.NullMarked
package rankone.family.pde;
