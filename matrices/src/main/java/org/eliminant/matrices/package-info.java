/** Exact linear algebra over any backend, and the registry of backends. */
@NullMarked
package org.eliminant.matrices;

import org.jspecify.annotations.NullMarked;
