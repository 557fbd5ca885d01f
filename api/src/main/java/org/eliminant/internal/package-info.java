/** Arithmetic shared between modules. Not API: it may change in any release. */
@NullMarked
package org.eliminant.internal;

import org.jspecify.annotations.NullMarked;
