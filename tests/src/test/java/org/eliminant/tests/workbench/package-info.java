/** The papers' examples, the classical matrices, and the commands that show them. */
@NullMarked
package org.eliminant.tests.workbench;

import org.jspecify.annotations.NullMarked;
