/** PDF reports, and the words that they share with the window. */
@NullMarked
package org.hearken.app.report;

import org.jspecify.annotations.NullMarked;
