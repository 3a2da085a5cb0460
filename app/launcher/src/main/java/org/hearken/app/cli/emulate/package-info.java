/** {@code emulate}, with the flags that describe an emulated amplifier and its subject. */
@NullMarked
package org.hearken.app.cli.emulate;

import org.jspecify.annotations.NullMarked;
