/** The resultant of integer forms, by the method that suits them. Not API. */
@NullMarked
package org.eliminant.internal.resultant;

import org.jspecify.annotations.NullMarked;
