/** Which response is sought, as a value that is stored with each run. */
@NullMarked
package org.hearken.analysis.paradigm;

import org.jspecify.annotations.NullMarked;
