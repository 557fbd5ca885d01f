/** The quotient algebra of a system modulo primes, and its lifting. Not API. */
@NullMarked
package org.eliminant.solve.internal;

import org.jspecify.annotations.NullMarked;
