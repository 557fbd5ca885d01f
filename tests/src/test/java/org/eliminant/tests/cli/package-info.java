/** The program as its users meet it: whole commands, the archive and the docs. */
@NullMarked
package org.eliminant.tests.cli;

import org.jspecify.annotations.NullMarked;
