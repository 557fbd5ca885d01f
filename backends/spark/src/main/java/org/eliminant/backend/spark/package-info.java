/** Modular images on Apache Spark. Not API: {@code org.eliminant.LongRun} is the way in. */
@NullMarked
package org.eliminant.backend.spark;

import org.jspecify.annotations.NullMarked;
