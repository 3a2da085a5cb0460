/** {@code simulate}, which tests simulated patients as fast as it can. */
@NullMarked
package org.hearken.app.cli.simulate;

import org.jspecify.annotations.NullMarked;
