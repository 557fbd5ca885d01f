/** Polynomials from their values modulo primes. Not API. */
@NullMarked
package org.eliminant.internal.interpolation;

import org.jspecify.annotations.NullMarked;
