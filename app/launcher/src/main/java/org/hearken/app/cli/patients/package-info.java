/** {@code patients}, which imports a list. */
@NullMarked
package org.hearken.app.cli.patients;

import org.jspecify.annotations.NullMarked;
