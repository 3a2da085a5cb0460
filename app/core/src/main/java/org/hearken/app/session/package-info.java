/** The test runner, which the window and the command line both drive. */
@NullMarked
package org.hearken.app.session;

import org.jspecify.annotations.NullMarked;
