/** How differentials are built and degree vectors chosen. Not API. */
@NullMarked
package org.eliminant.complexes.internal;

import org.jspecify.annotations.NullMarked;
