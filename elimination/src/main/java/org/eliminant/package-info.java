/** The entry point, {@link org.eliminant.Eliminant}, and its answers. */
@NullMarked
package org.eliminant;

import org.jspecify.annotations.NullMarked;
