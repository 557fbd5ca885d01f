/** Systems whose resultant vanishes, or says less than it seems to. Not API. */
@NullMarked
package org.eliminant.internal.degenerate;

import org.jspecify.annotations.NullMarked;
