/** Advection and diffusion on the unit cube, with finite elements. */
@NullMarked
package rankone.family.pde;

import org.jspecify.annotations.NullMarked;
