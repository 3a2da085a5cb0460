/** The command line: its commands, their flags and their output. */
@NullMarked
package org.hearken.app.cli;

import org.jspecify.annotations.NullMarked;
