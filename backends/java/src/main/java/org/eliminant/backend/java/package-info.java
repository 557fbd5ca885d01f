/** The pure Java matrix backend. */
@NullMarked
package org.eliminant.backend.java;

import org.jspecify.annotations.NullMarked;
