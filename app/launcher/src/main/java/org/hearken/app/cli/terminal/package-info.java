/** What all the commands share: their output, their failures, and results as text and JSON. */
@NullMarked
package org.hearken.app.cli.terminal;

import org.jspecify.annotations.NullMarked;
