/** The tests that every matrix backend must pass. */
@NullMarked
package org.eliminant.contract;

import org.jspecify.annotations.NullMarked;
