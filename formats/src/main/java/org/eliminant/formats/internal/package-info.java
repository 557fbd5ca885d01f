/** The machinery behind the readers and writers. It may change in any release. */
@NullMarked
package org.eliminant.formats.internal;

import org.jspecify.annotations.NullMarked;
