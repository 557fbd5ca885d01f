/** Division, gcd and factoring of polynomials. Not API. */
@NullMarked
package org.eliminant.internal.algebra;

import org.jspecify.annotations.NullMarked;
