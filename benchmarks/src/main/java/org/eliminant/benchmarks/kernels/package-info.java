/** JMH benchmarks of the matrix kernels, on one thread. */
@NullMarked
package org.eliminant.benchmarks.kernels;

import org.jspecify.annotations.NullMarked;
