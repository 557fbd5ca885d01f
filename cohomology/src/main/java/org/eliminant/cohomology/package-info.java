/** Cohomology of line bundles on products of projective spaces, with monomial bases. */
@NullMarked
package org.eliminant.cohomology;

import org.jspecify.annotations.NullMarked;
