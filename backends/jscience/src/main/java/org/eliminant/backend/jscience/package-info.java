/** The matrix backend on JScience, and conversions to and from its types. */
@NullMarked
package org.eliminant.backend.jscience;

import org.jspecify.annotations.NullMarked;
