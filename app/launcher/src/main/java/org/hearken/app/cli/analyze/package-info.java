/** The commands that read recordings: {@code analyze} and {@code inspect}. */
@NullMarked
package org.hearken.app.cli.analyze;

import org.jspecify.annotations.NullMarked;
