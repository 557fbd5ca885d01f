/**
 * Whole-process runs beside other systems, and the scaling studies. {@code benchmarks/run} starts
 * them.
 */
@NullMarked
package org.eliminant.benchmarks.runs;

import org.jspecify.annotations.NullMarked;
