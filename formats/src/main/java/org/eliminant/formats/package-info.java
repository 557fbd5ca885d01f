/** Reading and writing polynomials, systems, matrices and complexes. */
@NullMarked
package org.eliminant.formats;

import org.jspecify.annotations.NullMarked;
