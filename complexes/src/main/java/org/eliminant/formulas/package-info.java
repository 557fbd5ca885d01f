/**
 * Resultant formulas: which degree vectors give a matrix, of what size and kind, and the matrices.
 */
@NullMarked
package org.eliminant.formulas;

import org.jspecify.annotations.NullMarked;
