/** Modular images: the independent pieces of an elimination, and where they run. Not API. */
@NullMarked
package org.eliminant.internal.images;

import org.jspecify.annotations.NullMarked;
