/** All complex solutions of a polynomial system. Start with {@link org.eliminant.solve.Solver}. */
@NullMarked
package org.eliminant.solve;

import org.jspecify.annotations.NullMarked;
