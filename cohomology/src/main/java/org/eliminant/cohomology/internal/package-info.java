/** Counting and numbering monomials. Not API. */
@NullMarked
package org.eliminant.cohomology.internal;

import org.jspecify.annotations.NullMarked;
