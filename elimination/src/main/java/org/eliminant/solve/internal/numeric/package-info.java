/** Certified enclosures of algebraic numbers. Not API: it may change in any release. */
@NullMarked
package org.eliminant.solve.internal.numeric;

import org.jspecify.annotations.NullMarked;
