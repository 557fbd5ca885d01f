/** Immutable values, and the contracts that complexes, calculators and backends implement. */
@NullMarked
package org.eliminant.api;

import org.jspecify.annotations.NullMarked;
