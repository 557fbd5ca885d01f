/** The matrix backend on FLINT, through JNA. */
@NullMarked
package org.eliminant.backend.flint;

import org.jspecify.annotations.NullMarked;
