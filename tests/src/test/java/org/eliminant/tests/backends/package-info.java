/** The contract on every backend, homology, and the extension guide. */
@NullMarked
package org.eliminant.tests.backends;

import org.jspecify.annotations.NullMarked;
