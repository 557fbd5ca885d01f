/**
 * From text to a system. {@code Source} cleans the characters, {@code Headers}, {@code SolverFiles}
 * and {@code Statements} find the polynomials, {@code Parser} expands each within a {@code Budget},
 * and {@code Ambiguities} checks the names.
 */
@NullMarked
package org.eliminant.formats.internal.reading;

import org.jspecify.annotations.NullMarked;
