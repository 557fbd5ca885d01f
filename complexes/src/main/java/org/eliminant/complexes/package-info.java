/** The Koszul and Weyman complexes of a multihomogeneous system. */
@NullMarked
package org.eliminant.complexes;

import org.jspecify.annotations.NullMarked;
