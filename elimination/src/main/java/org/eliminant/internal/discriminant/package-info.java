/** Discriminants as quotients of resultants. Not API. */
@NullMarked
package org.eliminant.internal.discriminant;

import org.jspecify.annotations.NullMarked;
