/** The commands that work a unit with no patient: {@code record} and the self-test. */
@NullMarked
package org.hearken.app.cli.bench;

import org.jspecify.annotations.NullMarked;
