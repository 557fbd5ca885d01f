/** Determinants of polynomial matrices, expanded by minors on packed monomials. Not API. */
@NullMarked
package org.eliminant.internal.minors;

import org.jspecify.annotations.NullMarked;
